"""Is an age distribution any good? Indices of its quality, smoothing, and its pyramid."""
