package older;

@java.lang.annotation.Target({java.lang.annotation.ElementType.FIELD})
public @interface Nullable {}
