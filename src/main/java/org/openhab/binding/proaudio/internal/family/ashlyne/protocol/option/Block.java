/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;

/**
 * An option that a unit may have, and where its values go among the parameters.
 *
 * @param prefix the start of its parameters' names
 */
@NonNullByDefault
public record Block(Group group, String prefix, WireOption option, Layout layout) {
    /**
     * Blocks that do the same job. The first one that the unit has takes the common prefix, so that {@code gain} and
     * {@code peq-3-gain} mean the same on every unit; the others keep their own.
     */
    public record Alternatives(String commonPrefix, List<Block> blocks) {}

    public Alternatives alone() {
        return new Alternatives(prefix, List.of(this));
    }

    public Block withPrefix(String newPrefix) {
        return new Block(group, newPrefix, option, layout);
    }
}
