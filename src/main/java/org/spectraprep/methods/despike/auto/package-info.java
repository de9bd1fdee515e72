/**
 * The automatic despiker: learning a set, and telling a spike from a band. Internal: not part of
 * the supported API.
 */
@NullMarked
package org.spectraprep.methods.despike.auto;

import org.jspecify.annotations.NullMarked;
