package org.chiasma.reorder;

/**
 * A part of a method that can be turned on and off.
 *
 * @param name its word on the command line
 * @param standard whether it is on by default
 */
public record Switch(String name, String title, String description, boolean standard) {}
