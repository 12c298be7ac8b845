package org.refugia.engine.registry;

/**
 * One kind of service, and how to read a registration of it.
 *
 * @param <S> the service
 * @param <T> what is kept of it
 */
public interface ServiceKind<S, T> {
    Class<S> type();

    /** Its name in messages. */
    String noun();

    /** Asks the service, which may be anyone's code; it throws if the service is unfit. */
    T read(S service);

    String id(T value);

    /** Called when one of the kind has come or gone. */
    default void changed() {}
}
