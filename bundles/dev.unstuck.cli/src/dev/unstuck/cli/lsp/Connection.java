package dev.unstuck.cli.lsp;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import dev.unstuck.verify.api.Verifier;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;

/** Serves one client over a pair of streams. */
public final class Connection implements ILanguageServerShutdownAndExitHandler {
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean shutDown;

    private Connection() {}

    /** Returns when the client exits or its stream ends, and says whether it had asked to shut down first. */
    public static boolean serve(InputStream in, OutputStream out, Verifier verifier, Duration timeLimit) {
        Connection connection = new Connection();
        // One request at a time, because a loaded model is not made for several threads
        ExecutorService requests = Executors.newSingleThreadExecutor(Connection::daemon);
        ExecutorService background = Executors.newCachedThreadPool(Connection::daemon);
        Verdicts verdicts = new Verdicts(verifier, timeLimit, background);
        Workspace workspace = new Workspace(verdicts);
        Server server = Guice.createInjector(
                        Modules.override(new ServerModule()).with((Binder binder) -> {
                            binder.bind(ExecutorService.class).toInstance(requests);
                            binder.bind(WorkspaceManager.class).toInstance(workspace);
                            binder.bind(IResourceServiceProvider.Registry.class)
                                    .toInstance(new ResourceServiceProviderRegistryImpl());
                            binder.bind(ILanguageServerShutdownAndExitHandler.class)
                                    .toInstance(connection);
                        }))
                .getInstance(Server.class);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, background, messages -> messages);
        server.connect(launcher.getRemoteProxy());
        verdicts.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.runAsync(() -> await(listening), background)
                .whenComplete((done, failure) -> connection.exit());
        connection.ended.join();
        verdicts.cancelAll();
        server.getRequestManager().shutdown();
        background.shutdown();
        return connection.shutDown;
    }

    private static void await(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new CompletionException(e);
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "unstuck-lsp");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void shutdown() {
        shutDown = true;
    }

    @Override
    public void exit() {
        ended.complete(null);
    }
}
