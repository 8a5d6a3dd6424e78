package dev.unstuck.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.model.UnstuckPackage;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** Every type, feature, service, variable, image and part of itself that the viewpoint names exists. */
class ViewpointTest {

    private static final String BUNDLE = "dev.unstuck.sirius";
    private static final Pattern CALL = Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\((.*)\\))?");
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='(.*)'\\]|\\.0)?");

    /** An attribute of the description. */
    private record Setting(Element owner, String name, String value) {}

    private final List<Setting> settings = new ArrayList<>();
    private Element root;

    static URL entry(String path) {
        return Platform.getBundle(BUNDLE).getEntry(path.substring(BUNDLE.length() + 1));
    }

    @BeforeEach
    void read() throws Exception {
        try (InputStream description =
                entry("/" + BUNDLE + "/description/unstuck.odesign").openStream()) {
            root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(description)
                    .getDocumentElement();
        }
        for (Element element : elements(root.getElementsByTagName("*"))) {
            NamedNodeMap attributes = element.getAttributes();
            IntStream.range(0, attributes.getLength())
                    .mapToObj(attributes::item)
                    .forEach(attribute ->
                            settings.add(new Setting(element, attribute.getNodeName(), attribute.getNodeValue())));
        }
    }

    @Test
    void typesExist() {
        where(setting -> setting.name.equals("domainClass"))
                .forEach(setting -> assertNotNull(domainClass(setting.owner), setting.value));
        where(setting -> setting.name.equals("href"))
                .forEach(setting -> assertEquals(UnstuckPackage.eNS_URI + "#/", setting.value));
    }

    @Test
    void featuresExistWhereTheyAreRead() {
        for (Setting setting : where(setting -> setting.value.startsWith("feature:"))) {
            // Candidates are sought in the diagram's element; anything else is read from the mapping's own.
            Element context = setting.name.equals("semanticCandidatesExpression")
                    ? (Element) setting.owner.getParentNode().getParentNode()
                    : setting.owner;
            assertNotNull(
                    domainClass(context).getEStructuralFeature(setting.value.substring("feature:".length())),
                    setting.value);
        }
    }

    @Test
    void theServicesAreExactlyThoseThatAreCalled() throws ClassNotFoundException {
        Set<String> offered = new HashSet<>();
        for (Setting setting : where(setting -> setting.name.equals("qualifiedClassName"))) {
            Stream.of(Platform.getBundle(BUNDLE).loadClass(setting.value).getMethods())
                    .filter(method -> method.getParameterCount() > 0
                            && EObject.class.isAssignableFrom(method.getParameterTypes()[0]))
                    .forEach(method -> offered.add(method.getName() + "/" + method.getParameterCount()));
        }
        Set<String> called = new HashSet<>();
        for (Setting setting : where(setting -> setting.value.startsWith("service:"))) {
            Matcher call = CALL.matcher(setting.value);
            assertTrue(call.matches(), setting.value);
            called.add(call.group(2) + "/"
                    + (call.group(3) == null ? 1 : 1 + call.group(3).split(",").length));
            Stream.of(call.group(1), call.group(3))
                    .filter(Objects::nonNull)
                    .forEach(variable -> assertTrue(variablesAt(setting.owner).contains(variable), setting.value));
        }
        assertEquals(offered, called);
    }

    @Test
    void noExpressionNeedsAnotherInterpreter() {
        where(setting -> setting.name.endsWith("Expression") || setting.name.equals("precondition"))
                .forEach(
                        setting -> assertTrue(setting.value.matches("(service|feature|var):.*|-?\\d+"), setting.value));
    }

    @Test
    void imagesExist() {
        where(setting -> setting.name.endsWith("Path"))
                .forEach(setting -> assertNotNull(entry(setting.value), setting.value));
    }

    @Test
    void referencesResolve() {
        for (Setting setting : where(setting -> setting.value.startsWith("//@"))) {
            for (String reference : setting.value.split(" ")) {
                Element found = root;
                for (String step : reference.substring(2).split("/")) {
                    Matcher parts = STEP.matcher(step);
                    assertTrue(parts.matches(), reference);
                    found = elements(found.getChildNodes()).stream()
                            .filter(child -> child.getTagName().equals(parts.group(1))
                                    && (parts.group(2) == null || parts.group(2).equals(child.getAttribute("name"))))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError(reference));
                }
            }
        }
    }

    private List<Setting> where(Predicate<Setting> condition) {
        List<Setting> found = settings.stream().filter(condition).toList();
        assertFalse(found.isEmpty());
        return found;
    }

    private static Set<String> variablesAt(Element place) {
        Element tool = place;
        while (!tool.getTagName().equals("ownedTools")) {
            tool = (Element) tool.getParentNode();
        }
        return elements(tool.getChildNodes()).stream()
                .map(child -> child.getTagName().equals("mask") ? "arg0" : child.getAttribute("name"))
                .collect(Collectors.toSet());
    }

    private static EClass domainClass(Element owner) {
        return (EClass) UnstuckPackage.eINSTANCE.getEClassifier(
                owner.getAttribute("domainClass").replace(UnstuckPackage.eNAME + "::", ""));
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }
}
