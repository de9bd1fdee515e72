/** Steps that end a recipe in quantities: peak fits, components, clusters and scores. Internal. */
@NullMarked
package org.spectraprep.methods.analyze;

import org.jspecify.annotations.NullMarked;
