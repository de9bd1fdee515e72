// Maps the ratio of two band areas on the active map, or on the sample, and prints its mean.
band = "815-855";
reference = "1635-1680";

if (nImages == 0) run("Open Sample Raman Map");
run("Run Recipe...", "recipe=[despike.auto; baseline.arpls]");
run("Band Map...", "bands=" + band + " over=" + reference + " measure=area");
getStatistics(area, mean);
print("Mean ratio: " + mean);
