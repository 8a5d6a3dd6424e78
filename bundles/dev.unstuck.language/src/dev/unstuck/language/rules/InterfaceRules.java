package dev.unstuck.language.rules;

import dev.unstuck.language.syntax.Report;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Context;
import dev.unstuck.model.Interface;
import dev.unstuck.model.Platform;
import dev.unstuck.model.UnstuckPackage;

/** Which interfaces each kind of component may use, provide and require. A breach that has a clear meaning warns. */
final class InterfaceRules {

    private InterfaceRules() {}

    static void check(Context context, Report report) {
        if (context instanceof Platform && !context.getRequires().isEmpty()) {
            report.error(
                    context,
                    Span.of(context, UnstuckPackage.Literals.CONTEXT__REQUIRES),
                    Rule.INTERFACE,
                    "A robotic platform cannot require an interface: there is nothing around it to provide one.");
        } else if (!(context instanceof Platform) && !context.getProvides().isEmpty()) {
            report.warning(
                    context,
                    Span.of(context, UnstuckPackage.Literals.CONTEXT__PROVIDES),
                    Rule.INTERFACE,
                    "Only a robotic platform provides interfaces. This is read as 'uses'.");
        }
        for (Interface required : context.getRequires()) {
            if (!required.getEvents().isEmpty()) {
                report.warning(
                        context,
                        Rule.INTERFACE,
                        "'" + context.getName() + "' requires the interface '" + required.getName()
                                + "', which has events. They are read as its own, as with 'uses'.");
            }
        }
    }
}
