package org.spectraprep.imagej.widgets;

import java.awt.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.convert.Trace;

/**
 * What a dialog shows of the outcome.
 *
 * @param picture the image that the command would make, if it makes one
 */
public record Preview(
    List<Trace> traces, String valueTitle, @Nullable Image picture, List<String> notes) {}
