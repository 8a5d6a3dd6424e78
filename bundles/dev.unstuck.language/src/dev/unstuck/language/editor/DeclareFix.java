package dev.unstuck.language.editor;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.scope.Members;
import dev.unstuck.language.syntax.Link;
import dev.unstuck.language.types.Type;
import dev.unstuck.model.Application;
import dev.unstuck.model.Assignment;
import dev.unstuck.model.Binary;
import dev.unstuck.model.BinaryOperator;
import dev.unstuck.model.Call;
import dev.unstuck.model.Communication;
import dev.unstuck.model.CommunicationKind;
import dev.unstuck.model.Context;
import dev.unstuck.model.Expression;
import dev.unstuck.model.IntegerLiteral;
import dev.unstuck.model.Interface;
import dev.unstuck.model.Machine;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Named;
import dev.unstuck.model.NamedType;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Routine;
import dev.unstuck.model.Transition;
import dev.unstuck.model.Unary;
import dev.unstuck.model.UnaryOperator;
import dev.unstuck.model.UnstuckPackage;
import dev.unstuck.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Declares a name that has no meaning, as what its use suggests and with the type that its use needs. */
final class DeclareFix {
    private final Project project;
    private final SourceFile file;
    private final Link link;
    private final Insertions insertions;
    private final String name;

    DeclareFix(Project project, SourceFile file, Link link) {
        this.project = project;
        this.file = file;
        this.link = link;
        this.insertions = new Insertions(file);
        this.name = Identifiers.written(file.unit().getNotation(), link.lastName());
    }

    List<QuickFix> fixes() {
        EObject owner = link.owner();
        EClassifier wanted = link.feature().getEType();
        Context context = EcoreUtil2.getContainerOfType(owner, Context.class);
        if (file.unit().getNotation() == Notation.CLAIMS) {
            return List.of();
        } else if (owner instanceof NamedType) {
            return List.of(fix("type", insertions.before(owner, "type " + name)));
        } else if (wanted == UnstuckPackage.Literals.INTERFACE) {
            return List.of(fix("interface", insertions.before(owner, "interface " + name + " { }")));
        } else if (owner.eContainingFeature() == UnstuckPackage.Literals.APPLICATION__FUNCTION) {
            Application call = (Application) owner.eContainer();
            return List.of(fix(
                    "function",
                    insertions.before(
                            owner,
                            "function " + name + parameters(call.getArguments()) + " : " + needed(call) + " { }")));
        } else if (owner instanceof Call call) {
            return operation(call, context);
        } else if (owner instanceof Transition || owner instanceof Machine) {
            return List.of(
                    fix("state", insertions.state(EcoreUtil2.getContainerOfType(owner, NodeContainer.class), name)));
        }
        return context == null ? List.of() : member(owner, wanted, context);
    }

    private List<QuickFix> member(EObject owner, EClassifier wanted, Context context) {
        if (wanted == UnstuckPackage.Literals.CLOCK) {
            return List.of(fix("clock", insertions.member(context, "clock", name)));
        } else if (owner instanceof Communication communication && wanted == UnstuckPackage.Literals.EVENT) {
            EObject value = communication.getValue() != null ? communication.getValue() : communication.getVariable();
            String type = communication.getKind() == CommunicationKind.PLAIN ? "" : " : " + written(value);
            return List.of(fix("event", insertions.member(context, "event", name + type)));
        } else if (owner instanceof Communication communication) {
            return List.of(fix(
                    "variable", insertions.member(context, "var", name + " : " + written(communication.getEvent()))));
        } else if (!(owner instanceof NameExpression)) {
            return List.of();
        }
        NameExpression use = (NameExpression) owner;
        String typed = name + " : " + needed(use);
        QuickFix variable = fix("variable", insertions.member(context, "var", typed));
        return use.eContainingFeature() == UnstuckPackage.Literals.ASSIGNMENT__TARGET
                ? List.of(variable)
                : List.of(variable, fix("constant", insertions.member(context, "const", typed)));
    }

    private List<QuickFix> operation(Call call, Context caller) {
        List<QuickFix> fixes = new ArrayList<>();
        for (Named candidate : project.candidates(caller, UnstuckPackage.Literals.CONTEXT__REQUIRES, List.of())) {
            if (Members.of((Interface) candidate).operation(link.lastName()).isPresent()) {
                fixes.add(QuickFix.of(
                        "Add 'requires " + candidate.getName() + "'",
                        file,
                        insertions.member(caller, "requires", candidate.getName())));
            }
        }
        String holder = "I" + Character.toUpperCase(link.lastName().charAt(0))
                + link.lastName().substring(1);
        if (fixes.isEmpty()) {
            fixes.add(new QuickFix(
                    "Declare the operation '" + link.lastName() + "'",
                    file.path(),
                    List.of(
                            insertions.before(
                                    call,
                                    "interface " + holder + " { " + name + parameters(call.getArguments()) + " }"),
                            insertions.member(caller, "requires", holder))));
        }
        return fixes;
    }

    private String parameters(List<Expression> arguments) {
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> "p" + (i + 1) + " : " + written(arguments.get(i)))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The type that an expression's place asks for. */
    private String needed(Expression use) {
        EObject parent = use.eContainer();
        if (parent instanceof Assignment assignment) {
            return written(assignment.getTarget() == use ? assignment.getValue() : assignment.getTarget());
        } else if (parent instanceof Communication communication) {
            return written(communication.getEvent());
        } else if (parent instanceof Binary binary && binary.getOperator().compareTo(BinaryOperator.AND) > 0) {
            return written(binary.getLeft() == use ? binary.getRight() : binary.getLeft());
        } else if (parent instanceof Application call
                && call.getFunction() instanceof NameExpression callee
                && callee.getTarget() instanceof Routine routine) {
            return parameter(routine, call.getArguments().indexOf(use));
        } else if (parent instanceof Call call && call.getOperation() != null) {
            return parameter(call.getOperation(), call.getArguments().indexOf(use));
        }
        boolean condition = parent instanceof Binary
                || parent instanceof Unary unary && unary.getOperator() == UnaryOperator.NOT
                || use.eContainingFeature().getName().equals("condition");
        return condition ? "boolean" : written(parent instanceof Variable ? parent : null);
    }

    private String parameter(Routine routine, int index) {
        return written(
                index < routine.getParameters().size() ? routine.getParameters().get(index) : null);
    }

    /** A literal such as 0 says that a number is wanted, not that it is never negative. */
    private String written(EObject typed) {
        Type type = typed == null ? null : project.typeOf(typed);
        boolean unknown = type == null || type == Type.Basic.NAT && typed instanceof IntegerLiteral;
        return unknown ? "int" : type.toString().replaceAll("\\?\\w*", "int");
    }

    private QuickFix fix(String kind, TextEdit edit) {
        return QuickFix.of("Declare the " + kind + " '" + link.lastName() + "'", file, edit);
    }
}
