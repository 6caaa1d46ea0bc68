io.hotspots.autocov.Autocovariance
