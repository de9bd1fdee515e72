// Cleans a Raman map, and saves the result beside it as "NAME clean.tif".
file = getArgument();
if (file == "") file = File.openDialog("Choose a map");

run("Open Spectra...", "open=[" + file + "]");
run("Clean Raman Map...", " ");
result = File.getDirectory(file) + File.getNameWithoutExtension(file) + " clean.tif";
run("Save Spectra...", "save=[" + result + "]");
run("Copy Methods Paragraph");
