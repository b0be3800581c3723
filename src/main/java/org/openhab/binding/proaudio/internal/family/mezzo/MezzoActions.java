/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo;

import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.ActionOutputs;
import org.osgi.service.component.annotations.Component;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import java.util.Map;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.automation.annotation.RuleAction;
import org.osgi.service.component.annotations.ServiceScope;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
/** Identifies and restarts a Powersoft Mezzo. */
@Component(scope = ServiceScope.PROTOTYPE, service = MezzoActions.class)
@ThingActionsScope(name = "proaudio-powersoftmezzo")
@NonNullByDefault
public class MezzoActions extends DeviceActions<MezzoHandler> {
    public MezzoActions() {
        super(MezzoHandler.class);
    }

    @RuleAction(label = "@text/action.mezzo.identify.label", description = "@text/action.mezzo.identify.description")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    })
    public Map<String, Object> identify() {
        return outputs(handler -> handler.perform(MezzoDriver::identify));
    }

    @RuleAction(label = "@text/action.mezzo.restart.label", description = "@text/action.mezzo.restart.description")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    })
    public Map<String, Object> restart() {
        return outputs(handler -> handler.maintain(MezzoDriver::restart));
    }

    public static Map<String, Object> identify(ThingActions actions) {
        return ((MezzoActions) actions).identify();
    }

    public static Map<String, Object> restart(ThingActions actions) {
        return ((MezzoActions) actions).restart();
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-powersoft-mezzo")
    public static final class ForScripts extends MezzoActions {}
}
