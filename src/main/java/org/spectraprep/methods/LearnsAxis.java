package org.spectraprep.methods;

/** Marks a learning step whose result's axis is known only once it has learned. Internal. */
public interface LearnsAxis {}
