@rem The start script begins with "exec", so that a signal sent to npm reaches the server and not a
@rem shell between them. Windows has no such command, and finds this file instead.
@%*
