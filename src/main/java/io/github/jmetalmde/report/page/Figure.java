package io.github.jmetalmde.report.page;

import io.github.jmetalmde.support.Internal;

/**
 * One chart of a page.
 *
 * @param title stands above the chart and names the saved file
 * @param kind the name under which a script of the page registered its drawing function
 * @param data what that function gets: maps, lists, arrays, strings and numbers. A number that is
 *     not finite arrives as null
 */
@Internal
public record Figure(String title, String kind, Object data) {}
