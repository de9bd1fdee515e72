/** Excel workbooks, whose sheets are read by the rules for text. Internal. */
@NullMarked
package org.spectraprep.io.workbook;

import org.jspecify.annotations.NullMarked;
