io.hotspots.meanvar.internal.mosum.Mean
io.hotspots.meanvar.internal.mosum.Variance
