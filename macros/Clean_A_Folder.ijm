// Cleans every file of a folder into its subfolder "clean". Run again, it skips the finished ones.
folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder of maps");

run("Batch Process Spectra...",
    "input=[" + folder + "] output=[" + folder + "/clean] recipe=[despike.auto; baseline.arpls lambda=1e6]");
