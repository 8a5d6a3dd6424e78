package dev.unstuck.language.syntax;

import dev.unstuck.language.xtext.parser.antlr.internal.InternalClaimsParser;
import dev.unstuck.language.xtext.parser.antlr.internal.InternalRctParser;
import dev.unstuck.language.xtext.parser.antlr.internal.InternalStmParser;
import dev.unstuck.language.xtext.services.ClaimsGrammarAccess;
import dev.unstuck.language.xtext.services.DataGrammarAccess;
import dev.unstuck.language.xtext.services.RctGrammarAccess;
import dev.unstuck.language.xtext.services.StmGrammarAccess;
import dev.unstuck.model.Notation;
import dev.unstuck.model.UnstuckPackage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.antlr.runtime.TokenStream;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * What Xtext generated for one notation. It is wired by hand and on first use, because building a Guice injector takes
 * longer than parsing most projects.
 */
final class Dialect {
    private static final String TERMINAL = "RULE_";
    private static final Map<Notation, Dialect> LOADED = new ConcurrentHashMap<>();

    private final Notation notation;
    private final Map<String, Integer> keywords = new HashMap<>();
    private final Map<Lexeme.Kind, Integer> terminals = new EnumMap<>(Lexeme.Kind.class);
    private final Map<Integer, String> tokenNames = new HashMap<>();
    private IGrammarAccess grammar;

    static {
        // Where log4j has no configuration, the parser's debug line makes it complain on standard error
        Logger.getLogger(AbstractInternalAntlrParser.class).setLevel(Level.WARN);
    }

    private Dialect(Notation notation) {
        this.notation = notation;
        String[] names =
                switch (notation) {
                    case RCT -> InternalRctParser.tokenNames;
                    case STM -> InternalStmParser.tokenNames;
                    case CLAIMS -> InternalClaimsParser.tokenNames;
                };
        for (int type = 0; type < names.length; type++) {
            tokenNames.put(type, names[type]);
            if (names[type].startsWith("'")) {
                keywords.put(names[type].substring(1, names[type].length() - 1).replace("\\\\", "\\"), type);
            }
        }
        for (Lexeme.Kind kind : Lexeme.Kind.values()) {
            terminals.put(kind, Math.max(0, Arrays.asList(names).indexOf(TERMINAL + kind.terminal())));
        }
    }

    static Dialect of(Notation notation) {
        return LOADED.computeIfAbsent(notation, Dialect::new);
    }

    Notation notation() {
        return notation;
    }

    boolean isKeyword(String text) {
        return keywords.containsKey(text);
    }

    int tokenType(Lexeme lexeme) {
        return lexeme.kind() == Lexeme.Kind.KEYWORD ? keywords.get(lexeme.text()) : terminals.get(lexeme.kind());
    }

    synchronized IGrammarAccess grammar() {
        if (grammar == null) {
            UnstuckPackage.eINSTANCE.getNsURI(); // registers the metamodel, which the grammar refers to
            grammar = switch (notation) {
                case RCT -> load("Rct", RctGrammarAccess::new);
                case STM -> load("Stm", StmGrammarAccess::new);
                case CLAIMS -> load("Claims", ClaimsGrammarAccess::new);
            };
        }
        return grammar;
    }

    private static IGrammarAccess load(
            String name, BiFunction<GrammarProvider, DataGrammarAccess, IGrammarAccess> access) {
        GrammarProvider provider = new GrammarProvider("dev.unstuck.language.xtext." + name, () -> {
            XtextResourceSet resources = new XtextResourceSet();
            resources
                    .getResourceFactoryRegistry()
                    .getExtensionToFactoryMap()
                    .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
            return resources;
        });
        return access.apply(provider, new DataGrammarAccess(provider));
    }

    AbstractInternalAntlrParser parser(TokenStream tokens) {
        AbstractInternalAntlrParser parser =
                switch (notation) {
                    case RCT -> new InternalRctParser(tokens, (RctGrammarAccess) grammar());
                    case STM -> new InternalStmParser(tokens, (StmGrammarAccess) grammar());
                    case CLAIMS -> new InternalClaimsParser(tokens, (ClaimsGrammarAccess) grammar());
                };
        parser.setTokenTypeMap(tokenNames);
        return parser;
    }
}
