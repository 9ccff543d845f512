/**
 * An {@link HtmlPage} is made of blocks: {@link Figures}, {@link Table} and {@link Chart}. Java prepares a chart's data,
 * and a script of the chart's name among the resources decides how it looks.
 */
@NullMarked
package org.galnav.report.html;

import org.jspecify.annotations.NullMarked;
