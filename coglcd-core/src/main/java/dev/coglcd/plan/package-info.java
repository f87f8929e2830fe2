/** The update planner: from a frame and what the chip holds to the cheapest writes. Not an API. */
@NullMarked
package dev.coglcd.plan;

import org.jspecify.annotations.NullMarked;
