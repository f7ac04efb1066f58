# Writes expected.csv, the reference values of the stats tests:
#   Rscript expected.R > expected.csv
# A row is a function, a case, three lists of inputs and a list of outputs.
set.seed(1)
numbers <- function(v) paste(sprintf("%.17g", as.numeric(v)), collapse = " ")
row <- function(fun, case, want, x = NULL, y = NULL, z = NULL) {
  cat(fun, case, numbers(x), numbers(y), numbers(z), numbers(want), sep = ",")
  cat("\n")
}
test <- function(t) c(t$statistic, if (is.null(t$parameter)) 0 else t$parameter, t$p.value)
draw <- function(v) signif(v, 7)
cat("function,case,x,y,z,want\n")

pairs <- list(
  small = list(c(1.1, 2.3, 3.2, 4.8), c(2.9, 5.1, 6.6, 7.2)),
  two = list(c(1, 2), c(4, 7)),
  unequal = list(draw(rnorm(7)), draw(rnorm(23, 1, 3))),
  ties = list(round(rexp(30) * 2), round(rexp(30) * 4)),
  zeros = list(rep(0, 12), c(rep(0, 8), draw(runif(4)))),
  last_exact = list(draw(rnorm(49)), draw(rnorm(49, 0.5))),
  first_normal = list(draw(rnorm(50)), draw(rnorm(50, 0.5))),
  one_side_large = list(draw(rnorm(5)), draw(rnorm(60, 1))),
  apart_exact = list(draw(runif(49)), draw(runif(49) + 50)),
  apart_normal = list(draw(runif(100)), draw(runif(100) + 3)),
  heavy = list(draw(10^runif(30, -30, 0)), draw(10^runif(30, -20, 0))),
  centred = list(c(1, 4, 5, 8), c(2, 3, 6, 7))
)
for (case in names(pairs)) {
  x <- pairs[[case]][[1]]
  y <- pairs[[case]][[2]]
  row("summary", case, c(mean(y), sd(y), median(y), quantile(y, c(0, 0.1, 0.75, 1))), y)
  row("student", case, test(t.test(x, y, var.equal = TRUE)), x, y)
  row("welch", case, test(t.test(x, y)), x, y)
  row("rank-sum", case, test(suppressWarnings(wilcox.test(x, y))), x, y)
  row("effect", case, mean(outer(x, y, "<") + outer(x, y, "==") / 2), x, y)
  row("mean-interval", case, t.test(y, conf.level = 0.9)$conf.int, y, 0.9)
  box <- boxplot.stats(y)
  row("box", case, c(box$stats, box$conf, sort(box$out)), y)
  if (length(x) == length(y)) {
    row("signed-rank", case, test(suppressWarnings(wilcox.test(x, y, paired = TRUE))), x, y)
    if (sd(x) > 0) {
      fit <- lm(y ~ x)
      row("line", case, c(coef(fit), suppressWarnings(summary(fit))$r.squared), x, y)
    }
  }
}
row("rank-sum", "single", test(wilcox.test(1, c(2, 3, 4))), 1, c(2, 3, 4))
row("rank-sum", "constants", test(suppressWarnings(wilcox.test(rep(0, 9), rep(1, 7)))), rep(0, 9), rep(1, 7))
row("signed-rank", "single", test(wilcox.test(1, 2, paired = TRUE)), 1, 2)
row("box", "single", c(boxplot.stats(3)$stats, boxplot.stats(3)$conf), 3)

tables <- list(
  plain = matrix(draw(rnorm(40) + rep(1:4, 10) / 2), ncol = 4, byrow = TRUE),
  ties = matrix(round(runif(65) * 2 + rep(1:5, 13) / 4), ncol = 5, byrow = TRUE),
  decisive = matrix(rep(1:6, 58), ncol = 6, byrow = TRUE)
)
for (case in names(tables)) {
  m <- tables[[case]]
  row("friedman", case, c(test(friedman.test(m)), rowMeans(apply(m, 1, rank))), t(m), ncol(m))
}
for (p in list(c(0.04, 0.001, 0.03, 0.5), c(0.2, 0.2, 0.9, 0, 1e-200), 0.3)) {
  row("holm", length(p), p.adjust(p, "holm"), p)
}
for (k in c(2, 4, 12)) {
  unit <- sqrt(k * (k + 1) / (12 * 28))
  critical <- uniroot(function(q) ptukey(q, k, Inf) - 0.95, c(0, 10), tol = 1e-12)$root
  row("nemenyi", k, c(ptukey(0.9 / unit, k, Inf, lower.tail = FALSE), critical * unit), c(0.9, 0.05), k, 28)
}
for (r in list(c(0, 100), c(100, 100), c(79, 100), c(1, 1), c(2, 5))) {
  row("rate-interval", paste(r, collapse = "/"), binom.test(r[1], r[2])$conf.int, r, 0.95)
}
for (r in list(c(0, 100, 10, 100), c(79, 100, 93, 100), c(5, 5, 50, 100), c(0, 1, 0, 100), c(0, 100, 93, 100))) {
  p <- fisher.test(matrix(c(r[1], r[2] - r[1], r[3], r[4] - r[3]), 2))$p.value
  row("fisher", paste(r, collapse = "/"), p, r)
}
