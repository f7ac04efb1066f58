# make reproduce-paper [PAPER=xu2019] [QUICK=1] [SEED=7] [OUT=folder] [ARGS='--reading preset=literal']

GO            ?= go
OUT           ?= out
VERSION       ?= $(shell git describe --tags --always --dirty 2>/dev/null)
LINT_VERSION  := v2.15.0
LINT          := bin/golangci-lint-$(LINT_VERSION)
LDFLAGS       := -X github.com/antipode-bench/antipode/internal/version.stamp=$(VERSION)

.PHONY: build reproduce-paper test test-race regression results lint clean

build:
	CGO_ENABLED=0 $(GO) build -trimpath -ldflags '$(LDFLAGS)' -o bin/antipode ./cmd/antipode

reproduce-paper: build
	bin/antipode reproduce $(PAPER) --out '$(OUT)' $(if $(filter-out 0,$(QUICK)),--quick) $(if $(SEED),--seed $(SEED)) $(ARGS)

test:
	$(GO) test -timeout 20m ./...

test-race:
	$(GO) test -race ./harness/...

# Every published number at full scale.
regression:
	ANTIPODE_REPRO=full $(GO) test -run '^TestRepro$$' -count 1 -timeout 0 -v .

# The README's table and picture, from a full run in $(OUT).
results:
	docs/results.sh '$(OUT)'

lint: $(LINT)
	$(GO) build ./...
	$(GO) vet ./...
	$(LINT) run

$(LINT):
	GOBIN='$(CURDIR)/bin' $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv bin/golangci-lint $@

# Leaves $(OUT) alone: its runs may have taken hours.
clean:
	rm -rf bin
