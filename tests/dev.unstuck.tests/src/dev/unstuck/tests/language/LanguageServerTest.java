package dev.unstuck.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.cli.lsp.Connection;
import dev.unstuck.verify.api.Verifier;
import dev.unstuck.verify.session.Session;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to the server as an editor does, through lsp4j's client and a pair of pipes. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class LanguageServerTest implements LanguageClient {
    private static final String MODEL = """
            stm Lamp {
              var mode : Mode
              event set : Mode
              initial I
              state Read { entry set?mode }
              transition t0 { from I to Read }
              transition t1 { from Read to Read condition mode == Mode::Off }
            }
            """;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Verifier verifier = new Session();
    private Pipe up;
    private Pipe down;
    private Future<Boolean> serving;
    private LanguageServer server;
    private TextDocumentService service;
    private TextDocumentIdentifier model;
    private String types;

    @BeforeEach
    void connect(@TempDir Path folder) throws Exception {
        Path project = Files.createDirectory(folder.resolve("my lamp"));
        types = Files.writeString(project.resolve("types.rct"), "enumeration Mode { Off On }")
                .toUri()
                .toString();
        model = new TextDocumentIdentifier(project.resolve("lamp.rct").toUri().toString());
        up = Pipe.open();
        down = Pipe.open();
        serving = threads.submit(() -> Connection.serve(
                Channels.newInputStream(up.source()),
                Channels.newOutputStream(down.sink()),
                verifier,
                Duration.ofMinutes(1)));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(down.source()),
                Channels.newOutputStream(up.sink()),
                threads,
                messages -> messages);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        service = server.getTextDocumentService();
        server.initialize(new InitializeParams()).get();
        server.initialized(new InitializedParams());
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(model.getUri(), "robochart", 1, MODEL)));
    }

    @AfterEach
    void disconnect() throws Exception {
        server.shutdown().get();
        server.exit();
        assertTrue(serving.get());
        up.sink().close();
        down.sink().close();
        threads.shutdown();
        verifier.close();
    }

    private List<Diagnostic> await(String... codes) throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = published.take();
            if (next.getUri().equals(model.getUri())
                    && next.getDiagnostics().stream()
                            .map(each -> each.getCode().getLeft())
                            .toList()
                            .equals(List.of(codes))) {
                return next.getDiagnostics();
            }
        }
    }

    private void change(Range range, String text) {
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(model.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    @Test
    void aDeadlockIsShownAndItsQuickFixEarnsAProof() throws Exception {
        Diagnostic deadlock = await("violated").get(0);
        assertEquals(DiagnosticSeverity.Error, deadlock.getSeverity());
        assertEquals(4, deadlock.getRange().getStart().getLine());
        CodeAction fix = service.codeAction(
                        new CodeActionParams(model, deadlock.getRange(), new CodeActionContext(List.of(deadlock))))
                .get()
                .get(0)
                .getRight();
        TextEdit edit = fix.getEdit().getChanges().get(model.getUri()).get(0);
        assertEquals("\n  transition t2 { from Read to Read condition mode == Mode::On }", edit.getNewText());
        change(edit.getRange(), edit.getNewText());
        await("proved");
        change(new Range(new Position(1, 2), new Position(1, 5)), "vra");
        assertEquals(
                "'vra' does not fit here. Did you mean 'var'?",
                await("syntax").get(0).getMessage().getLeft());
        service.didClose(new DidCloseTextDocumentParams(model));
        await();
    }

    @Test
    void editorServicesReachAcrossFiles() throws Exception {
        Position typeName = new Position(1, 14);
        assertEquals(
                types,
                service.definition(new DefinitionParams(model, typeName))
                        .get()
                        .getLeft()
                        .get(0)
                        .getUri());
        assertEquals(
                "enumeration Mode\n{ Off On }",
                service.hover(new HoverParams(model, typeName))
                        .get()
                        .getContents()
                        .getRight()
                        .getValue());
        assertEquals(
                List.of("Off", "On"),
                service.completion(new CompletionParams(model, new Position(6, 60))).get().getLeft().stream()
                        .map(CompletionItem::getLabel)
                        .toList());
        Map<String, List<TextEdit>> renamed =
                service.rename(new RenameParams(model, typeName, "Power")).get().getChanges();
        assertEquals(
                List.of(3, 1),
                List.of(renamed.get(model.getUri()).size(), renamed.get(types).size()));
        assertEquals(
                "'state' is a keyword.",
                assertThrows(ExecutionException.class, () -> service.rename(new RenameParams(model, typeName, "state"))
                                .get())
                        .getCause()
                        .getMessage());
        assertEquals(
                6,
                service.documentSymbol(new DocumentSymbolParams(model))
                        .get()
                        .get(0)
                        .getRight()
                        .getChildren()
                        .size());
        assertEquals(
                7,
                service.foldingRange(new FoldingRangeRequestParams(model))
                        .get()
                        .get(0)
                        .getEndLine());
        assertEquals(
                List.of(0, 0, 3, 0, 0, 1, 2, 3, 0, 0),
                service.semanticTokensFull(new SemanticTokensParams(model))
                        .get()
                        .getData()
                        .subList(0, 10));
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new AssertionError(event);
    }

    @Override
    public void showMessage(MessageParams message) {
        throw new AssertionError(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new AssertionError(request);
    }

    @Override
    public void logMessage(MessageParams message) {
        throw new AssertionError(message);
    }
}
