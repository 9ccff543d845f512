/** What every configured task has: its settings, its thread and its state. */
@NullMarked
package org.galnav.live.task;

import org.jspecify.annotations.NullMarked;
