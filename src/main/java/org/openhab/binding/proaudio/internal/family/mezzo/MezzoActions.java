/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo;

import static org.openhab.core.automation.Visibility.EXPERT;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.DslActions;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/** Identifies and restarts a Powersoft Mezzo. */
@Component(scope = ServiceScope.PROTOTYPE, service = MezzoActions.class)
@ThingActionsScope(name = "proaudio-powersoftmezzo")
@NonNullByDefault
public class MezzoActions extends DeviceActions<MezzoHandler> {
    private static final String KEY = "@text/action.mezzo.";

    public MezzoActions() {
        super(MezzoHandler.class);
    }

    @RuleAction(label = KEY + "identify", description = KEY + "identify.help")
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> identify() {
        return outputs(handler -> handler.perform(MezzoDriver::identify));
    }

    @RuleAction(label = KEY + "restart", description = KEY + "restart.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> restart() {
        return outputs(handler -> handler.maintain(MezzoDriver::restart));
    }

    public static Map<String, Object> identify(ThingActions actions) {
        return DslActions.call(actions, "identify");
    }

    public static Map<String, Object> proaudioIdentify(ThingActions actions) {
        return identify(actions);
    }

    public static Map<String, Object> restart(ThingActions actions) {
        return DslActions.call(actions, "restart");
    }

    public static Map<String, Object> proaudioRestart(ThingActions actions) {
        return restart(actions);
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-powersoft-mezzo")
    public static final class ForScripts extends MezzoActions {}
}
