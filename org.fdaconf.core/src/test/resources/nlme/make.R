# Simulates three Gaussian studies of six points, and fits nlme's mixed model at each point.
# Run in this folder: Rscript make.R
library(nlme)
set.seed(1)
points <- 6
noise <- function(n) matrix(rnorm(n * points), n) %*% chol(0.6^abs(outer(1:points, 1:points, "-")))
expected <- NULL
keep <- function(study, labels, y, fit, contrasts) {
  y <- round(y, 3)
  write.csv(cbind(labels, y), paste0(study, ".csv"), row.names = FALSE, quote = FALSE)
  for (t in 1:points) {
    model <- fit(cbind(labels, y = y[, t]))
    beta <- if (inherits(model, "lme")) fixef(model) else coef(model)
    for (name in names(contrasts)) {
      w <- contrasts[[name]]
      expected <<- rbind(expected, data.frame(study, contrast = name, point = t - 1,
        estimate = signif(sum(w * beta), 6), error = signif(sqrt(drop(w %*% vcov(model) %*% w)), 6)))
    }
  }
}

# In arm a, half of those whose curve was high leave after each visit. A tenth of the rest is missed.
n <- 80
d <- data.frame(subject = rep(1:n, each = 3), arm = rep(c("a", "b"), each = 3 * n / 2), visit = 1:3)
y <- (noise(n)[d$subject, ] + 0.7 * noise(3 * n)) * c(1, 1.2, 1.5) + (d$arm == "a") * d$visit / 2
leaves <- d$arm == "a" & rowMeans(y) > d$visit / 2 & runif(3 * n) < 0.5
seen <- ave(leaves, d$subject, FUN = function(x) cumsum(x) - x) == 0 & runif(3 * n) > 0.1
keep("visits", d[seen, ], y[seen, ],
  function(x) gls(y ~ 0 + factor(visit):arm, x, corSymm(form = ~ visit | subject), varIdent(form = ~ 1 | visit)),
  list("a − b" = c(1, 1, 1, -1, -1, -1) / 3, "1 − 3" = c(1, 0, -1, 1, 0, -1) / 2,
    "(a − b) × (1 − 3)" = c(1, 0, -1, -1, 0, 1)))

d <- data.frame(cluster = rep(1:24, sample(1:8, 24, replace = TRUE)))
d$arm <- c("a", "b")[d$cluster %% 2 + 1]
keep("clusters", d, noise(24)[d$cluster, ] + noise(nrow(d)) + (d$arm == "a"),
  function(x) lme(y ~ arm, x, ~ 1 | cluster), list("a − b" = c(0, -1)))

d <- data.frame(subject = rep(1:24, sample(4:8, 24, replace = TRUE)))
d$speed <- round(rnorm(nrow(d)), 2)
keep("slopes", d, noise(24)[d$subject, ] + (1 + noise(24))[d$subject, ] * d$speed + noise(nrow(d)) / 2,
  function(x) lme(y ~ speed, x, ~ speed | subject, control = lmeControl(opt = "optim")),
  list("slope of speed within subjects" = c(0, 1)))

write.csv(expected, "expected.csv", row.names = FALSE, quote = FALSE, fileEncoding = "UTF-8")
