/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The level last asked of a fader. Steps and fades count from where the fader stood, and after a change from outside
 * there are two answers to that: the old one holds until a controller could have noticed, and for good if a write
 * has wiped the change out by then.
 */
final class Ceiling {
    private static final class Course {
        final double start;
        final List<Wish> wishes = new ArrayList<>();
        double validUntil = Double.POSITIVE_INFINITY;

        Course(double start) {
            this.start = start;
        }
    }

    private final History history;
    private final Limits limits;
    private final Detents detents;
    private final List<Course> courses = new ArrayList<>();

    Ceiling(History history, Limits limits, Detents detents, double level) {
        this.history = history;
        this.limits = limits;
        this.detents = detents;
        courses.add(new Course(level));
    }

    void add(Wish wish) {
        courses.forEach(course -> course.wishes.add(wish));
    }

    /** With no command under way, the past counts only as far as replies can still tell of it. */
    void startAfresh(double level) {
        courses.removeIf(course -> course.validUntil == Double.POSITIVE_INFINITY);
        courses.add(new Course(level));
    }

    /** The wishes that may have come before the change are lost perhaps; those that must follow it are not. */
    void movedFromOutside(double level, List<Wish> racing, List<Wish> following) {
        double noticedAt = history.now() + limits.blindSpell();
        valid().forEach(course -> course.validUntil = Math.min(course.validUntil, noticedAt));
        double start = level;
        for (Wish wish : racing) {
            start = wish.perhapsFrom(start, detents);
        }
        Course course = new Course(start);
        course.wishes.addAll(following);
        courses.add(course);
    }

    void written() {
        valid().forEach(course -> course.validUntil = Double.POSITIVE_INFINITY);
    }

    /** A last wish that passes the test counts even though it has failed, or is still on its way. */
    double level(Predicate<Wish> insisted) {
        return level(insisted, wish -> true);
    }

    /** The same if only some of the wishes can be carried out in time. */
    double level(Predicate<Wish> insisted, Predicate<Wish> inTime) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Course course : valid()) {
            double level = course.start;
            long count = course.wishes.stream().filter(inTime).count();
            for (int index = 0; index < course.wishes.size(); index++) {
                Wish wish = course.wishes.get(index);
                boolean counts = index < count && (wish.isBinding() || index == count - 1 && insisted.test(wish));
                level = counts ? wish.from(level, detents) : wish.perhapsFrom(level, detents);
            }
            highest = Math.max(highest, level);
        }
        return highest;
    }

    private List<Course> valid() {
        courses.removeIf(course -> course.validUntil < history.now());
        return courses;
    }
}
