package org.spectraprep.methods;

/**
 * Marks a step that relates each channel to those beside it, as a baseline or a filter does. The
 * engine runs it on each stretch of an axis with gaps alone. Internal.
 */
public interface AlongSpectrum {}
