/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.items;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A group, whose state has the type of its base item. */
@NonNullByDefault
public class GroupItem implements Item {
    private final String name;
    private final @Nullable Item baseItem;

    public GroupItem(String name, @Nullable Item baseItem) {
        this.name = name;
        this.baseItem = baseItem;
    }

    public @Nullable Item getBaseItem() {
        return baseItem;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getType() {
        return "Group";
    }
}
