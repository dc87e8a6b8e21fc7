package dev.javaimports.maven.plugin;

import dev.javaimports.maven.model.SiblingPoms;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.apache.maven.model.Model;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.jspecify.annotations.Nullable;

/**
 * Maven 4 asks a workspace for effective models through an interface of its own, which a plugin
 * that also runs on Maven 3 cannot implement. Without it, Maven would read a sibling's POM file as
 * if it were published, with no profiles of the build and no inferred versions.
 */
final class Maven4Workspace {
  private static final String INTERFACE = "org.apache.maven.impl.resolver.MavenWorkspaceReader";

  private Maven4Workspace() {}

  /** The siblings behind that interface if Maven's own workspace has it, else as they are. */
  static WorkspaceReader adapt(SiblingPoms siblings, @Nullable WorkspaceReader mavens) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (!method.getName().equals("findModel")) {
            return method.invoke(siblings, arguments);
          }
          Model model = siblings.findModel((Artifact) arguments[0]);
          return model == null ? null : Model.class.getMethod("getDelegate").invoke(model);
        };
    for (Class<?> type : mavens == null ? new Class<?>[0] : mavens.getClass().getInterfaces()) {
      if (type.getName().equals(INTERFACE)) {
        return (WorkspaceReader)
            Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
      }
    }
    return siblings;
  }
}
