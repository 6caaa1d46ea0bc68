io.hotspots.meanvar.internal.Mean
io.hotspots.meanvar.internal.Variance
