package dev.unstuck.language.syntax;

import dev.unstuck.model.Unit;
import java.util.Iterator;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** Runs Xtext's generated parser over lexemes, and gives up at the first syntax error. */
final class StrictParser {

    private StrictParser() {}

    /** Ends a parse at a token that does not fit. */
    static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final int offset;

        Mismatch(int offset) {
            super(null, null, false, false);
            this.offset = offset;
        }

        int offset() {
            return offset;
        }
    }

    static Unit parse(Dialect dialect, String text, List<Lexeme> lexemes, ModelBuilder builder) {
        AbstractInternalAntlrParser parser =
                dialect.parser(new XtextTokenStream(new Tokens(dialect, lexemes.iterator()), Token.DEFAULT_CHANNEL) {
                    @Override
                    public String toString() {
                        return text;
                    }
                });
        parser.setSemanticModelBuilder(builder);
        parser.setSyntaxErrorProvider(new GiveUp());
        try {
            return (Unit) parser.parse().getRootASTElement();
        } catch (RecognitionException e) {
            throw new Mismatch(offsetOf(e));
        } catch (WrappedException e) {
            throw e.getCause() instanceof Mismatch mismatch ? mismatch : e;
        } catch (RuntimeException e) {
            if (e.getCause() instanceof StackOverflowError overflow) {
                throw overflow;
            }
            throw e;
        }
    }

    private static int offsetOf(RecognitionException e) {
        return e != null && e.token instanceof CommonToken token ? token.getStartIndex() : 0;
    }

    /** Hands lexemes to ANTLR. */
    private record Tokens(Dialect dialect, Iterator<Lexeme> lexemes) implements TokenSource {
        @Override
        public Token nextToken() {
            if (!lexemes.hasNext()) {
                return Token.EOF_TOKEN;
            }
            Lexeme lexeme = lexemes.next();
            CommonToken token = new CommonToken(
                    null,
                    dialect.tokenType(lexeme),
                    lexeme.isTrivia() ? Token.HIDDEN_CHANNEL : Token.DEFAULT_CHANNEL,
                    lexeme.offset(),
                    lexeme.end() - 1);
            token.setText(lexeme.text());
            return token;
        }

        @Override
        public String getSourceName() {
            return "";
        }
    }

    /** Keeps ANTLR from its own recovery, which drops text silently and leaves holes in the tree. */
    private static final class GiveUp implements ISyntaxErrorMessageProvider {
        @Override
        public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
            throw new Mismatch(offsetOf(context.getRecognitionException()));
        }

        @Override
        public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
            throw new Mismatch(context.getCurrentNode().getOffset());
        }
    }
}
