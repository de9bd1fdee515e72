run("Crop Spectral Axis...", "regions=500-1700");
run("Baseline AsLS...", "lambda=10000 p=0.01 iterations=50 tolerance=0.001 side=below");
run("Smooth Savitzky-Golay...", "window=7 order=3");
run("Normalize Vector (L2)...", " ");
