"""Fits a file of raw doubles with scipy. Prints the seconds taken and the log-likelihood reached."""
import sys
import time

import numpy
from scipy.stats import triang

data = numpy.fromfile(sys.argv[1])
fixed = {"floc": 0, "fscale": 1} if sys.argv[2] == "known" else {}
start = time.perf_counter()
parameters = triang.fit(data, **fixed)
print(time.perf_counter() - start, triang.logpdf(data, *parameters).sum())
