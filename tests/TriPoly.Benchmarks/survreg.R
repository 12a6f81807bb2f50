# Fits a named distribution with survival::survreg to a file of raw doubles, in which -c stands for a value above c.
# Prints the seconds taken and the log-likelihood reached.
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
x <- readBin(arguments[1], "double", file.size(arguments[1]) / 8)
seconds <- system.time(fit <- survreg(Surv(abs(x), x > 0) ~ 1, dist = arguments[2]))[["elapsed"]]
cat(sprintf("%.4f %.10f", seconds, fit$loglik[2]))
