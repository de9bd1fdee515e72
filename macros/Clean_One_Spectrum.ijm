// Removes the baseline and the noise of one spectrum, and saves it beside as "NAME clean.csv".
file = getArgument();
if (file == "") file = File.openDialog("Choose a spectrum");

run("Open Spectra...", "open=[" + file + "]");
run("Baseline arPLS...", "lambda=1e6");
run("Smooth Savitzky-Golay...", "window=7 order=3");
result = File.getDirectory(file) + File.getNameWithoutExtension(file) + " clean.csv";
run("Save Spectra...", "save=[" + result + "]");
