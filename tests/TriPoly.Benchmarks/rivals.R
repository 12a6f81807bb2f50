# Fits a file of raw doubles on [0, 1] with mixsqp, over an even grid of triangles.
# Prints the seconds taken and the log-likelihood reached.
library(mixsqp)
arguments <- commandArgs(trailingOnly = TRUE)
x <- readBin(arguments[1], "double", file.size(arguments[1]) / 8)
modes <- seq(0, 1, length.out = as.integer(arguments[2]))
seconds <- system.time({
  densities <- outer(x, modes, function(x, mode) 2 * pmin(x / mode, (1 - x) / (1 - mode)))
  fit <- mixsqp(densities, control = list(verbose = FALSE))
})[["elapsed"]]
cat(sprintf("%.4f %.10f", seconds, sum(log(densities %*% (fit$x / sum(fit$x))))))
