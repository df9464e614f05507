package org.roishape.report.internal;

import java.util.List;

/**
 * What a report says in words, a sentence or paragraph to each item.
 *
 * @param warnings each in full, with the other doubts that the report lists among them
 */
public record Summary(List<String> verdict, List<String> warnings, List<String> methods) {}
