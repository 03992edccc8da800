/** The roles that Diffusion applications expect to find. It has no version line, so it suits either path rule. */
export const STOCK_SECURITY_SCRIPT: string = `set roles for anonymous sessions ["CLIENT"]
set roles for named sessions ["CLIENT"]
set "CLIENT" default path permissions [SELECT_TOPIC READ_TOPIC SEND_TO_MESSAGE_HANDLER]
set "TOPIC_CONTROL" permissions [READ_TOPIC_VIEWS MODIFY_TOPIC_VIEWS]
set "TOPIC_CONTROL" default path permissions [UPDATE_TOPIC MODIFY_TOPIC SEND_TO_SESSION
    EDIT_TIME_SERIES_EVENTS ACQUIRE_LOCK EXPOSE_BRANCH]
set "TOPIC_CONTROL" includes ["CLIENT"]
set "CLIENT_CONTROL" permissions [VIEW_SESSION MODIFY_SESSION REGISTER_HANDLER]
set "CLIENT_CONTROL" default path permissions [ACQUIRE_LOCK]
set "CLIENT_CONTROL" includes ["CLIENT"]
set "AUTHENTICATION_HANDLER" permissions [AUTHENTICATE REGISTER_HANDLER]
set "AUTHENTICATION_HANDLER" includes ["CLIENT"]
set "OPERATOR" permissions [VIEW_SESSION VIEW_SERVER]
set "OPERATOR" includes ["CLIENT"]
set "ADMINISTRATOR" permissions [CONTROL_SERVER VIEW_SECURITY MODIFY_SECURITY]
set "ADMINISTRATOR" includes ["CLIENT_CONTROL" "TOPIC_CONTROL" "OPERATOR"]
`;

/** Anonymous access, and four principals whose password everyone knows. For development and tests only. */
export const STOCK_AUTHENTICATION_SCRIPT: string = `allow anonymous connections ["CLIENT"]
add principal "client" "password" ["CLIENT"]
add principal "control" "password" ["CLIENT_CONTROL" "TOPIC_CONTROL" "AUTHENTICATION_HANDLER"]
add principal "admin" "password" ["ADMINISTRATOR"]
add principal "operator" "password" ["OPERATOR"]
`;
