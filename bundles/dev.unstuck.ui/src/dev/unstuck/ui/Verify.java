package dev.unstuck.ui;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.builder.run.Report;
import dev.unstuck.builder.run.Verifications;
import dev.unstuck.ui.verdict.VerificationView;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;

/** Verifies resources at the user's request, and shows what came of it. Call it on the UI thread. */
public final class Verify {

    private Verify() {}

    public static void deadlockFreedom(List<IResource> resources) {
        ask(Scope.of(Property.DEADLOCK_FREE), resources);
    }

    /** Asks a question of the sources at or below the resources, once the user has had the chance to save. */
    public static void ask(Scope question, List<IResource> resources) {
        Map<IProject, List<IResource>> byProject =
                resources.stream().collect(Collectors.groupingBy(IResource::getProject));
        if (byProject.isEmpty()) {
            view().ifPresent(view ->
                    view.announce(Icon.UNSUPPORTED, "Select a project, a folder or a model to verify."));
            return;
        }
        if (!Places.saveEditorsOf(byProject.keySet())) {
            return;
        }
        String subject = resources.size() == 1 ? resources.get(0).getName() : resources.size() + " items";
        String title = "Verifying " + subject;
        view().ifPresent(view -> view.announce(Icon.VERIFY, title + "…"));
        List<CompletableFuture<Optional<Report>>> runs = new ArrayList<>();
        byProject.forEach((project, chosen) -> {
            Set<String> paths = paths(question, chosen);
            if (!paths.isEmpty()) {
                runs.add(Verifications.shared().verify(title, project, question.inFiles(paths)));
            }
        });
        CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> Background.onUiThread(() -> conclude(
                        subject, runs.stream().map(CompletableFuture::join).toList())));
    }

    /** The chosen files that can answer the question. */
    private static Set<String> paths(Scope question, List<IResource> chosen) {
        return chosen.stream()
                .flatMap(root -> ModelFiles.under(root).stream())
                .map(ModelFiles::pathOf)
                .filter(path -> ModelFiles.holdsClaims(path) == question.claims())
                .collect(Collectors.toSet());
    }

    private static void conclude(String subject, List<Optional<Report>> reports) {
        view().ifPresent(view -> {
            if (reports.stream().anyMatch(Optional::isEmpty)) {
                view.announce(Icon.STOP, subject + ": stopped before the end.");
            } else {
                view.conclude(
                        subject, reports.stream().flatMap(Optional::stream).reduce(Report.EMPTY, Report::plus));
            }
        });
    }

    private static Optional<VerificationView> view() {
        return Places.activePage()
                .flatMap(page -> Places.showView(page, Ids.VERIFICATION_VIEW, VerificationView.class));
    }
}
