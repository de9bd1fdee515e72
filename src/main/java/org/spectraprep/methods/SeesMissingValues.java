package org.spectraprep.methods;

/**
 * Marks a step that deals with missing values itself. The engine leaves them NaN in what the step
 * learns from and is applied to, and takes the result as it comes. Internal.
 */
public interface SeesMissingValues {}
