package io.github.jmetalmde.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The verdicts are those of the Java Language Specification, chapter 13, and of javac. */
public class ApiTest {
  public interface Released {
    List<String> names(int count);

    default void close() {}
  }

  public interface Parent {
    List<String> names(int count);
  }

  public interface MovedUpAndGrown extends Parent {
    default void close() {}

    default void open() {}
  }

  public interface Implemented {
    default List<String> names(int count) {
      return List.of();
    }

    default void close() {}
  }

  public interface OtherTypes {
    List<Integer> names(int count);

    default void close() throws IOException {}
  }

  public interface Withdrawn extends Parent {
    @Internal
    default void close() {}
  }

  public interface Demanding extends Parent, Runnable {
    void close();
  }

  public static class Plain {
    public int size;

    protected void grow() {}
  }

  public static class Fixed {
    public final int size = 0;

    protected final void grow() {}
  }

  public static final class Closed {
    public int size;

    private Closed() {}
  }

  @Test
  void membersMayBeAddedImplementedOrMovedToASupertype() {
    assertThat(breaches(Released.class, MovedUpAndGrown.class)).isEmpty();
    assertThat(breaches(Released.class, Implemented.class)).isEmpty();
    assertThat(breaches(Fixed.class, Plain.class)).isEmpty();
  }

  @Test
  void aMemberMayNotGoOrBecomeInternal() {
    assertThat(breaches(Released.class, Parent.class)).containsExactly("lost: open void close()");
    assertThat(breaches(Released.class, Withdrawn.class))
        .containsExactly("lost: open void close()");
  }

  @Test
  void typeArgumentsAndCheckedExceptionsMayNotChange() {
    assertThat(breaches(Released.class, OtherTypes.class))
        .contains("lost: abstract List<String> names(int)", "lost: open void close()");
  }

  @Test
  void subclassesMayNotBeAskedForMore() {
    assertThat(breaches(Released.class, Demanding.class))
        .contains("subclasses lack: abstract void close()", "subclasses lack: abstract void run()");
  }

  @Test
  void nothingMayBecomeFinalOrLoseItsConstructor() {
    assertThat(breaches(Plain.class, Fixed.class))
        .containsExactly("lost: open int size", "lost: open protected void grow()");
    assertThat(breaches(Plain.class, Closed.class))
        .contains("lost: may be extended", "lost: new()");
  }

  @Test
  void aSupertypeMayNotGo() {
    assertThat(breaches(MovedUpAndGrown.class, Released.class))
        .contains("lost: extends packaging.ApiTest$Parent");
  }

  private static List<String> breaches(Class<?> released, Class<?> now) {
    return new Api(now).breaches(List.copyOf(new Api(released).lines()));
  }
}
