# make reproduce-paper [PAPER=xu2019] [QUICK=1] [FETCH=1] [SEED=7] [OUT=folder] [ARGS='--reading preset=literal']

GO            ?= go
OUT           ?= out
FUZZTIME      ?= 1m
VERSION       ?= $(shell git describe --tags --always --dirty 2>/dev/null)
FIRST_RELEASE := 3c741af
LINT_VERSION  := v2.15.0
LINT          := bin/golangci-lint-$(LINT_VERSION)
ACTIONLINT_AT := v1.7.12
ACTIONLINT    := bin/actionlint-$(ACTIONLINT_AT)
LDFLAGS       := -X github.com/antipode-bench/antipode/internal/base/version.stamp=$(VERSION)

.PHONY: build reproduce-paper test test-race test-paths test-slurm test-wine test-packages fuzz regression calibrate bench dist results lint clean

build:
	CGO_ENABLED=0 $(GO) build -trimpath -ldflags '$(LDFLAGS)' -o bin/antipode ./cmd/antipode

reproduce-paper: build
	bin/antipode reproduce $(PAPER) --out '$(OUT)' $(if $(filter-out 0,$(QUICK)),--quick) $(if $(filter-out 0,$(FETCH)),--fetch) $(if $(SEED),--seed $(SEED)) $(ARGS)

test:
	$(GO) test -timeout 20m ./...

test-race:
	$(GO) test -race ./harness/...

# Every published number at full scale.
regression:
	ANTIPODE_REPRO=full $(GO) test -run '^TestRepro$$' -count 1 -timeout 0 -v .

# False alarms and power of the verdicts. CASES picks some by name. Runs are shared with $(OUT).
calibrate:
	$(GO) run ./bench/calibrate -out '$(OUT)' $(CASES)

# The digest of results, with other builds than the usual one. The arm64 build needs qemu-aarch64.
test-paths:
	$(GO) test -count 1 -run Digest -tags purego .
	GOAMD64=v3 $(GO) test -count 1 -run Digest .
	GOARCH=arm64 $(GO) test -count 1 -run 'Digest|Special' -exec qemu-aarch64 . ./internal/numeric/elem

# Needs cc, c++, libpagmo-dev, and a python3 with SciPy.
# BENCH=speed, cec, release, paths, workers, scaling, compare or adapters picks one part.
bench: build bin/antipode-$(FIRST_RELEASE)
	$(CC) -O3 -o bin/peer-c bench/peers/de.c -lm
	$(CXX) -O3 -std=c++17 -o bin/peer-pagmo bench/peers/pagmo.cpp -lpagmo -lboost_serialization
	$(GO) run ./bench $(BENCH)

bin/antipode-$(FIRST_RELEASE):
	mkdir -p bin/_release
	git archive $(FIRST_RELEASE) | tar -x -C bin/_release
	CGO_ENABLED=0 $(GO) build -C bin/_release -trimpath -buildvcs=false -o '$(CURDIR)/$@' ./cmd/antipode
	rm -r bin/_release

# Archives for every platform, in dist/. TARGETS=windows-amd64 picks some. Needs zip.
dist:
	GO='$(GO)' .ci/dist '$(or $(VERSION),devel)' '$(LDFLAGS)' $(TARGETS)

# Starts a one-node Slurm on loopback. Needs root, and Debian's slurmctld, slurmd and munge.
test-slurm: build
	.ci/slurm

# The Windows build against this machine's. Needs Debian's wine, wine64 and gcc-mingw-w64-x86-64-win32.
test-wine: build
	GO='$(GO)' .ci/wine

# The archives, `go install` and a separate module, each tried as a new user would. Linux only.
test-packages: dist
	.ci/packages

# Each parser in turn. What it finds lands in the package's testdata/fuzz, and is then part of `make test`.
fuzz:
	grep -ro --include '*_test.go' '^func Fuzz[A-Za-z]*' . | while IFS=': ' read -r file _ name; do \
		$(GO) test "$${file%/*}" -run '^$$' -fuzz "^$$name$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s || exit; \
	done

# The README's table and picture, from a full run in $(OUT).
results:
	docs/results.sh '$(OUT)'

lint: $(LINT) $(ACTIONLINT)
	$(ACTIONLINT)
	$(GO) build ./...
	$(GO) vet ./...
	$(LINT) run
	GOOS=windows $(LINT) run ./internal/base/...
	$(LINT) run --build-tags purego ./internal/numeric/vec
	cd internal/numeric/vec/gen && $(GO) vet . && '$(CURDIR)/$(LINT)' run
	$(GO) run -C internal/numeric/vec/gen . -out '$(CURDIR)/bin/kernels.txt'
	diff -I '^// Code generated' bin/kernels.txt internal/numeric/vec/kernels_amd64.s

$(LINT):
	GOBIN='$(CURDIR)/bin' $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv bin/golangci-lint $@

$(ACTIONLINT):
	GOBIN='$(CURDIR)/bin' $(GO) install github.com/rhysd/actionlint/cmd/actionlint@$(ACTIONLINT_AT)
	mv bin/actionlint $@

# Leaves $(OUT) alone: its runs may have taken hours.
clean:
	rm -rf bin dist
