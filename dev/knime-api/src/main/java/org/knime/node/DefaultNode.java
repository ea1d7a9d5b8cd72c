package org.knime.node;

import java.util.function.Function;

public final class DefaultNode {
  public static native RequireName create();

  public interface RequireName {
    RequireIcon name(String name);
  }

  public interface RequireIcon {
    RequireShortDescription icon(String path);
  }

  public interface RequireShortDescription {
    RequireFullDescription shortDescription(String text);
  }

  public interface RequireFullDescription {
    RequireSinceVersion fullDescription(String text);
  }

  public interface RequireSinceVersion {
    RequirePorts sinceVersion(int major, int minor, int revision);
  }

  public interface RequireModel {
    DefaultNode model(Function<DefaultModel.RequireModelParameters, DefaultModel> model);
  }
}
