# Generated from api/routes/ by `npm run generate`.
openapi: 3.1.0
info:
  title: Scriptyard
  version: 0.1.0
  description: >-
    Runs other people's JavaScript and TypeScript safely.


    Send a key or a token as `Authorization: Bearer <key>`. Each operation names the least role that it needs, in
    `x-role`: runner, developer, admin, each of which may do all that those before it may, or the operator. A viewer may
    use those with `x-viewer`. With the header `Scriptyard-Tenant: <id or name>` the operator is a runner in that
    tenant.


    A request's unknown fields are refused by name. Answers may gain fields in later releases.
  license:
    name: MIT
    identifier: MIT
servers:
  - url: http://127.0.0.1:8787
security:
  - bearer: []
tags:
  - name: Executions
  - name: Agents
  - name: Scripts
  - name: Shared scripts
  - name: URLs
  - name: Releases
  - name: Services
  - name: Connections
  - name: Manifests
  - name: Grants
  - name: Plug-ins
  - name: Queues
  - name: Events
  - name: Schedules
  - name: Alerts
  - name: Records
  - name: Access
  - name: Single sign-on
  - name: Tenants
  - name: Operation
paths:
  /execute:
    post:
      operationId: execute
      tags:
        - Executions
      summary: Run inline code or a deployed script
      description: |-
        The answer is 200 whether the script succeeded or failed: look at `status`.

        Needs the role runner.
      x-role: runner
      parameters:
        - name: Idempotency-Key
          in: header
          description: For 24 hours, the same request with the same key gets the same execution. A different one gets 409.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                code:
                  description: Inline source. Give this or `script`.
                  type: string
                language:
                  description: Of `code`. JavaScript by default.
                  type: string
                  enum:
                    - javascript
                    - typescript
                script:
                  description: A deployed script.
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                version:
                  description: By default, the one that is released when the run starts.
                  type: integer
                  minimum: 1
                  maximum: 2147483647
                export:
                  description: "The export to call: `default` by default."
                  type: string
                  maxLength: 256
                async:
                  description: Answer 202 at once.
                  type: boolean
                callback_url:
                  description: Gets the finished execution, signed. Implies `async`, unless that is false.
                  type: string
                  maxLength: 2048
                  format: uri
                retry:
                  type: object
                  properties:
                    attempts:
                      type: integer
                      minimum: 1
                      maximum: 10
                      description: In all, the first included.
                    backoff_ms:
                      default: 1000
                      description: The wait between two.
                      type: integer
                      minimum: 0
                      maximum: 3600000
                  required:
                    - attempts
                  additionalProperties: false
                  description: After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all.
                app:
                  description: "For inline code: the manifest whose bindings it gets."
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                capabilities:
                  description: For inline code, granted for this run (admins only). For a script, narrows its grants.
                  maxItems: 250
                  type: array
                  items:
                    type: string
                    maxLength: 256
                limits:
                  description: The lowest of these and the manifests' applies.
                  $ref: "#/components/schemas/RunLimits"
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
                bindings:
                  description: Answers by binding, given in advance so that no call goes out. Gates still apply.
                  type: object
                  additionalProperties: true
                context:
                  description: Passed on to the binding endpoint. The script can neither see nor change it.
                record:
                  description: With false, neither the input nor a record for replay is kept.
                  type: boolean
                input:
                  description: Any JSON.
                args:
                  description: Positional arguments, in place of `input`.
                  type: array
                  items: {}
              additionalProperties: false
            example:
              code: input.a + input.b
              input:
                a: 1
                b: 2
      responses:
        "200":
          description: The finished execution.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Execution"
        "202":
          description: "The execution as it stands: it is `async` or `waiting`, or the caller has waited 30 s longer than
            `timeout_ms`."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Execution"
        default:
          $ref: "#/components/responses/Refusal"
  /execute/batch:
    post:
      operationId: executeBatch
      tags:
        - Executions
      summary: Run the same code or script on many inputs
      description: >-
        Each input is an execution of its own, with fresh state. Each counts as a request against the rates. All are
        accepted, or none.


        Needs the role runner.
      x-role: runner
      parameters:
        - name: Idempotency-Key
          in: header
          description: For 24 hours, the same request with the same key gets the same execution. A different one gets 409.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                code:
                  description: Inline source. Give this or `script`.
                  type: string
                language:
                  description: Of `code`. JavaScript by default.
                  type: string
                  enum:
                    - javascript
                    - typescript
                script:
                  description: A deployed script.
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                version:
                  description: By default, the one that is released when the run starts.
                  type: integer
                  minimum: 1
                  maximum: 2147483647
                export:
                  description: "The export to call: `default` by default."
                  type: string
                  maxLength: 256
                async:
                  description: Answer 202 at once.
                  type: boolean
                callback_url:
                  description: Gets the finished execution, signed. Implies `async`, unless that is false.
                  type: string
                  maxLength: 2048
                  format: uri
                retry:
                  type: object
                  properties:
                    attempts:
                      type: integer
                      minimum: 1
                      maximum: 10
                      description: In all, the first included.
                    backoff_ms:
                      default: 1000
                      description: The wait between two.
                      type: integer
                      minimum: 0
                      maximum: 3600000
                  required:
                    - attempts
                  additionalProperties: false
                  description: After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all.
                app:
                  description: "For inline code: the manifest whose bindings it gets."
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                capabilities:
                  description: For inline code, granted for this run (admins only). For a script, narrows its grants.
                  maxItems: 250
                  type: array
                  items:
                    type: string
                    maxLength: 256
                limits:
                  description: The lowest of these and the manifests' applies.
                  $ref: "#/components/schemas/RunLimits"
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
                bindings:
                  description: Answers by binding, given in advance so that no call goes out. Gates still apply.
                  type: object
                  additionalProperties: true
                context:
                  description: Passed on to the binding endpoint. The script can neither see nor change it.
                record:
                  description: With false, neither the input nor a record for replay is kept.
                  type: boolean
                inputs:
                  type: array
                  items: {}
                  description: Up to 1000.
              required:
                - inputs
              additionalProperties: false
            example:
              code: input * 2
              inputs:
                - 1
                - 2
                - 3
      responses:
        "200":
          description: The executions, in order.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Execution"
                required:
                  - data
        "202":
          description: Some have not ended yet.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Execution"
                required:
                  - data
        default:
          $ref: "#/components/responses/Refusal"
  /execute/draft:
    post:
      operationId: executeDraft
      tags:
        - Executions
      summary: Run a script's files without deploying them
      description: >-
        The draft gets its config, its files and a scratch copy of the script's kv and blobs, which lasts for this run.
        It holds none of the script's grants or secrets, and its metrics are not kept.


        Needs the role developer.
      x-role: developer
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                files:
                  type: object
                  additionalProperties:
                    anyOf:
                      - type: string
                      - type: object
                        properties:
                          base64:
                            type: string
                        required:
                          - base64
                        additionalProperties: false
                  description: By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8.
                manifest:
                  description: As for a deploy.
                  type: object
                  additionalProperties: true
                app:
                  description: The manifest whose bindings it gets.
                  anyOf:
                    - type: string
                      pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                    - type: "null"
                script:
                  description: A deployed script, whose config, kv and blobs it starts from. None is changed.
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                config:
                  description: Values that take the place of the script's, by field.
                  type: object
                  additionalProperties: true
                entry_point:
                  $ref: "#/components/schemas/EntryPoint"
                input:
                  description: Any JSON.
                capabilities:
                  description: Of those that its manifest asks for, the ones to grant for real (admins only).
                  maxItems: 250
                  type: array
                  items:
                    type: string
                    maxLength: 256
                limits:
                  description: The lowest of these and the manifests' applies.
                  $ref: "#/components/schemas/RunLimits"
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
                bindings:
                  description: Answers by binding, given in advance so that no call goes out. Gates still apply.
                  type: object
                  additionalProperties: true
                context:
                  description: Passed on to the binding endpoint. The script can neither see nor change it.
                record:
                  description: With false, neither the input nor a record for replay is kept.
                  type: boolean
              required:
                - files
              additionalProperties: false
            example:
              files:
                index.js: export default () => scriptyard.kv.increment("visits");
              manifest:
                capabilities:
                  - platform.kv
      responses:
        "200":
          description: The finished execution, whose `trigger` is `draft` and whose `script` is null.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Execution"
        "202":
          description: "The execution as it stands: it is `waiting`, or has not ended yet."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Execution"
        default:
          $ref: "#/components/responses/Refusal"
  /executions:
    get:
      operationId: listExecutions
      tags:
        - Executions
      summary: List executions
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: script
          in: query
          schema:
            type: string
        - name: version
          in: query
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
        - name: status
          in: query
          schema:
            type: string
            enum:
              - queued
              - running
              - waiting
              - succeeded
              - failed
              - cancelled
        - name: trigger
          in: query
          schema:
            type: string
            enum:
              - request
              - hook
              - event
              - fragment
              - queue
              - topic
              - schedule
              - http
              - replay
              - mcp
              - draft
        - name: subject
          in: query
          description: A subject's id.
          schema:
            type: string
        - name: metadata
          in: query
          description: As `metadata[name]=value`. All must match.
          schema:
            type: object
            propertyNames:
              type: string
              minLength: 1
              maxLength: 64
            additionalProperties:
              type: string
              maxLength: 500
          style: deepObject
          explode: true
        - name: failed_like
          in: query
          description: Only the runs in this failed execution's group, among the failures that `GET /failures` reads.
          schema:
            type: string
            format: uuid
        - name: since
          in: query
          description: From this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: until
          in: query
          description: Before this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/ListedExecution"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}:
    get:
      operationId: getExecution
      tags:
        - Executions
      summary: Read an execution, or wait for it
      description: Needs the role runner or viewer.
      x-role: runner
      x-viewer: true
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: wait
          in: query
          description: Seconds to wait for it to end.
          schema:
            type: number
            minimum: 0
            maximum: 60
      responses:
        "200":
          description: The execution, with its input where that was kept.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExecutionWithInput"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteExecution
      tags:
        - Executions
      summary: Delete an execution that has ended
      description: |-
        Its input, result and record go. Usage and the audit log keep what they have of it.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "204":
          description: It is gone.
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}/cancel:
    post:
      operationId: cancelExecution
      tags:
        - Executions
      summary: Cancel an execution that has not ended
      description: |-
        One that has already ended is left as it is.

        Needs the role runner.
      x-role: runner
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The execution, which has ended.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Execution"
        "202":
          description: Its worker has not stopped it yet.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Execution"
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}/calls:
    get:
      operationId: listExecutionCalls
      tags:
        - Executions
      summary: List the host calls of all of an execution's attempts
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: limit
          in: query
          description: A page also ends once its calls have 16 MB.
          schema:
            default: 100000
            type: integer
            minimum: 1
            maximum: 100000
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: By attempt, in the order that they were made, except that an attempt's calls with the outcome `unknown`
            come last on their page. The value of a credential header, such as `Authorization`, is `[hidden]`.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/HostCall"
                  next_cursor:
                    type:
                      - string
                      - "null"
                  complete:
                    type: boolean
                    description: False while the execution is running, where its record was cut or not kept, and on all pages but the last.
                required:
                  - data
                  - next_cursor
                  - complete
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}/retry:
    post:
      operationId: retryExecution
      tags:
        - Executions
      summary: Continue a failed execution, under the same id
      description: >-
        After `worker_lost`, the calls whose outcome is unknown are sent again, and the run goes on from there. After
        another failure, the run starts again from its latest park or from its beginning, and repeats its side effects.


        Needs the role developer.
      x-role: developer
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "202":
          description: The execution, which is queued.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Execution"
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}/signals/{name}:
    post:
      operationId: signalExecution
      tags:
        - Executions
      summary: Send a signal to a run
      description: >-
        It is kept until the run calls `waitFor` with its name, and is given out once, in the order of sending. A run
        that has ended gets 409.


        Needs the role runner.
      x-role: runner
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: For 24 hours, the same signal with the same key is sent once. A different one gets 409.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                data:
                  description: "What `waitFor` gives: up to 256 KB."
              additionalProperties: false
            example:
              data:
                approved: true
      responses:
        "202":
          description: It is stored.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Signal"
        default:
          $ref: "#/components/responses/Refusal"
  /failures:
    get:
      operationId: listFailures
      tags:
        - Executions
      summary: Group failed executions by script and error
      description: >-
        It reads the tenant's latest 2000 failures before `until`, and the other filters choose among those. A group's
        errors have the same script, code, name and place in the source, and messages of the same shape. Only an error's
        first 400 characters as JSON count. For the operator it covers all tenants, which share 100000 failures evenly.


        Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: script
          in: query
          schema:
            type: string
            pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
        - name: trigger
          in: query
          description: By default, all but `replay`.
          schema:
            type: string
            enum:
              - request
              - hook
              - event
              - fragment
              - queue
              - topic
              - schedule
              - http
              - replay
              - mcp
              - draft
        - name: subject
          in: query
          description: A subject's id. Not for the operator.
          schema:
            type: string
        - name: metadata
          in: query
          description: As `metadata[name]=value`. All must match. Not for the operator.
          schema:
            type: object
            propertyNames:
              type: string
              minLength: 1
              maxLength: 64
            additionalProperties:
              type: string
              maxLength: 500
          style: deepObject
          explode: true
        - name: since
          in: query
          description: From this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: until
          in: query
          description: Before this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
      responses:
        "200":
          description: The largest groups first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/FailureGroup"
                  complete:
                    type: boolean
                    description: False where the period may have older failures than those that were read.
                required:
                  - data
                  - complete
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}/callback:
    get:
      operationId: getCallback
      tags:
        - Executions
      summary: See how an execution's callback has fared
      description: Needs the role runner or viewer.
      x-role: runner
      x-viewer: true
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The callback, with its attempts.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Callback"
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}/callback/resend:
    post:
      operationId: resendCallback
      tags:
        - Executions
      summary: Send an execution's callback again, now
      description: |-
        It has the same `webhook-id`. One that had been delivered or given up gets all its attempts anew.

        Needs the role developer.
      x-role: developer
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "202":
          description: The callback.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Callback"
        default:
          $ref: "#/components/responses/Refusal"
  /mcp:
    post:
      operationId: sendMcpMessage
      tags:
        - Agents
      summary: Answer a message of the Model Context Protocol
      description: |-
        Streamable HTTP, with no session. Its tools are `search`, `execute` and `result`, or a token's scripts.

        Needs the role runner.
      x-role: runner
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: true
            example:
              jsonrpc: "2.0"
              id: 1
              method: tools/list
      responses:
        "200":
          description: The protocol's answer.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "202":
          description: For a notification.
        "400":
          description: The protocol's error, or a refusal of a body that is not JSON.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: In the protocol's current version, its error for an unknown method.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: openMcpStream
      tags:
        - Agents
      summary: Tell a client that the server sends no messages of its own
      description: Needs no key.
      x-role: anyone
      security: []
      responses:
        "405":
          description: Always, as the protocol asks.
        default:
          $ref: "#/components/responses/Refusal"
  /.well-known/oauth-protected-resource/mcp:
    get:
      operationId: getMcpMetadata
      tags:
        - Agents
      summary: Tell a client where its user can sign in
      description: Needs no key.
      x-role: anyone
      security: []
      responses:
        "200":
          description: As in RFC 9728. Where no issuer is trusted, the answer is 404.
          content:
            application/json:
              schema:
                type: object
                properties:
                  resource:
                    type: string
                  authorization_servers:
                    type: array
                    items:
                      type: string
                required:
                  - resource
                  - authorization_servers
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/versions:
    post:
      operationId: deployScript
      tags:
        - Scripts
      summary: Deploy a new version of a script
      description: |-
        It opens a pending grant for each capability, URL pattern and secret that is asked for and not yet decided.

        Needs the role developer, or the operator's key.
      x-role: developer
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                files:
                  type: object
                  additionalProperties:
                    anyOf:
                      - type: string
                      - type: object
                        properties:
                          base64:
                            type: string
                        required:
                          - base64
                        additionalProperties: false
                  description: By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8.
                manifest:
                  description: Or send it as the file `mod-manifest.json` or `plugin.toml`.
                  type: object
                  additionalProperties: true
                app:
                  description: The manifest whose bindings it gets.
                  anyOf:
                    - type: string
                      pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                    - type: "null"
                base_version:
                  description: The version that this one was made from, or 0 for a new script. If that is not the latest, the answer is
                    409.
                  type: integer
                  minimum: 0
                  maximum: 2147483647
                message:
                  description: What has changed.
                  type: string
                  maxLength: 1000
                commit:
                  description: Where the source is in your version control.
                  type: string
                  maxLength: 128
                release:
                  description: By default it is released, unless it would replace another while grants or config are missing.
                  type: boolean
                skip_unchanged:
                  description: If the latest version has the same files, manifest, app and libraries, deploy that one and make no other.
                    It keeps its `message` and `commit`. If it is the canary, it is released only with `release`.
                  type: boolean
              required:
                - files
              additionalProperties: false
            example:
              files:
                index.ts: "export default (order: { total: number }) => order.total * 0.9;"
      responses:
        "200":
          description: "With `skip_unchanged`: the latest version, which is the same."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Deployment"
        "201":
          description: The new version.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Deployment"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: listVersions
      tags:
        - Scripts
      summary: List a script's versions
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/VersionSummary"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/versions/{version}:
    get:
      operationId: getVersion
      tags:
        - Scripts
      summary: Read a version, with its source
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: version
          in: path
          required: true
          schema:
            type: integer
      responses:
        "200":
          description: The version.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Version"
        default:
          $ref: "#/components/responses/Refusal"
  /scripts:
    get:
      operationId: listScripts
      tags:
        - Scripts
      summary: List scripts
      description: |-
        The operator's own are the shared scripts.

        Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Script"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}:
    get:
      operationId: getScript
      tags:
        - Scripts
      summary: Read which version of a script is released
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The script.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Script"
        default:
          $ref: "#/components/responses/Refusal"
    patch:
      operationId: updateScript
      tags:
        - Scripts
      summary: Disable or enable a script
      description: |-
        A request for a disabled script gets 409, and hooks and events pass it over.

        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                disabled:
                  type: boolean
              required:
                - disabled
              additionalProperties: false
            example:
              disabled: false
      responses:
        "200":
          description: The script.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Script"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteScript
      tags:
        - Scripts
      summary: Delete a script, with its versions, grants, config and storage
      description: |-
        Its executions and audit entries stay. Those that are waiting are cancelled.

        Needs the role developer, or the operator's key.
      x-role: developer
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone.
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/config:
    get:
      operationId: getConfig
      tags:
        - Scripts
      summary: Read a script's config
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The values and their fields.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Config"
        default:
          $ref: "#/components/responses/Refusal"
    put:
      operationId: putConfig
      tags:
        - Scripts
      summary: Replace a script's config
      description: |-
        The body is the values, by the names of the fields in the script's manifest.

        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: true
            example:
              percent: 15
      responses:
        "200":
          description: The next run sees them.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Config"
        default:
          $ref: "#/components/responses/Refusal"
  /bundle:
    post:
      operationId: bundleFiles
      tags:
        - Scripts
      summary: Join a script's files into code that can be run inline
      description: |-
        They are compiled as a deploy would compile them. Nothing is stored, and nothing runs.

        Needs the role developer, or the operator's key.
      x-role: developer
      x-shared: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                files:
                  type: object
                  additionalProperties:
                    anyOf:
                      - type: string
                      - type: object
                        properties:
                          base64:
                            type: string
                        required:
                          - base64
                        additionalProperties: false
                  description: By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8.
                entry:
                  description: As in a script's manifest.
              required:
                - files
              additionalProperties: false
            example:
              files:
                index.ts: export { default } from "./rate.ts";
                rate.ts: export default 0.9;
      responses:
        "200":
          description: JavaScript for the `code` of `POST /execute`. Its errors name these files and their lines.
          content:
            application/json:
              schema:
                type: object
                properties:
                  code:
                    type: string
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Problem"
                required:
                  - code
                  - warnings
        default:
          $ref: "#/components/responses/Refusal"
  /cache/purge:
    post:
      operationId: purgeCache
      tags:
        - Scripts
      summary: Drop cached results
      description: |-
        With both fields, it drops those that fit both. With neither, it drops all of the tenant's.

        Needs the role runner.
      x-role: runner
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                tags:
                  description: Those that have any of these.
                  minItems: 1
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    maxLength: 256
                script:
                  description: Only this script's.
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
              additionalProperties: false
            example:
              tags:
                - product:17
      responses:
        "204":
          description: No process will answer with them again.
        default:
          $ref: "#/components/responses/Refusal"
  /libraries/{specifier}:
    put:
      operationId: putLibrary
      tags:
        - Scripts
      summary: Store a library that scripts can import
      description: |-
        A version that is already deployed keeps the bytes that it was built with.

        Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: specifier
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                version:
                  type: string
                  maxLength: 128
                source:
                  type: string
                  description: One bundled ES module.
              required:
                - version
                - source
              additionalProperties: false
            example:
              version: 1.0.0
              source: export const double = (n) => 2 * n;
      responses:
        "200":
          description: The library.
          content:
            application/json:
              schema:
                type: object
                properties:
                  specifier:
                    type: string
                  version:
                    type: string
                  hash:
                    type: string
                  bytes:
                    type: integer
                  shared:
                    type: boolean
                    description: "The operator's: every tenant can use it, and none can change it."
                  updated_at:
                    type: string
                    format: date-time
                  etag:
                    type: string
                    description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Problem"
                required:
                  - specifier
                  - version
                  - hash
                  - bytes
                  - shared
                  - updated_at
                  - etag
                  - warnings
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getLibrary
      tags:
        - Scripts
      summary: Read a library
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: specifier
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The library, with its source.
          content:
            application/json:
              schema:
                type: object
                properties:
                  specifier:
                    type: string
                  version:
                    type: string
                  hash:
                    type: string
                  bytes:
                    type: integer
                  shared:
                    type: boolean
                    description: "The operator's: every tenant can use it, and none can change it."
                  updated_at:
                    type: string
                    format: date-time
                  etag:
                    type: string
                    description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                  source:
                    type: string
                required:
                  - specifier
                  - version
                  - hash
                  - bytes
                  - shared
                  - updated_at
                  - etag
                  - source
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteLibrary
      tags:
        - Scripts
      summary: Delete a library
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: specifier
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: Deployed versions keep their copy.
        default:
          $ref: "#/components/responses/Refusal"
  /libraries:
    get:
      operationId: listLibraries
      tags:
        - Scripts
      summary: List libraries, shared ones included
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Library"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /shared-scripts:
    get:
      operationId: listSharedScripts
      tags:
        - Shared scripts
      summary: List the scripts that can be installed, with what each asks for
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/SharedScript"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /installs:
    get:
      operationId: listOwnInstalls
      tags:
        - Shared scripts
      summary: List the shared scripts that are installed
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type: string
                        tenant:
                          type: string
                          format: uuid
                        version:
                          type: integer
                          description: The one that runs.
                        offered_version:
                          type: integer
                          description: The one that it moves to, once it has the grants and the config for that.
                        pin:
                          type:
                            - integer
                            - "null"
                        status:
                          type: string
                          enum:
                            - current
                            - pinned
                            - needs_approval
                            - needs_config
                          description: Of the offered version.
                        created_at:
                          type: string
                          format: date-time
                        etag:
                          type: string
                          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                        tenant_name:
                          type: string
                      required:
                        - name
                        - tenant
                        - version
                        - offered_version
                        - pin
                        - status
                        - created_at
                        - etag
                        - tenant_name
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /installs/{name}:
    get:
      operationId: getInstall
      tags:
        - Shared scripts
      summary: Read which version an install runs, and what it waits for
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The install.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Install"
        default:
          $ref: "#/components/responses/Refusal"
    put:
      operationId: putInstall
      tags:
        - Shared scripts
      summary: Install a shared script, or change its config or its pin
      description: |-
        What is left out stays as it is. It opens a pending grant for each thing that the script asks for.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                config:
                  description: Replaces its config, as `PUT /scripts/{name}/config` does.
                  type: object
                  additionalProperties: true
                version:
                  description: It stays at this version. With null it follows releases again.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 2147483647
                    - type: "null"
              additionalProperties: false
            example: {}
      responses:
        "200":
          description: The install.
          content:
            application/json:
              schema:
                type: object
                properties:
                  name:
                    type: string
                  tenant:
                    type: string
                    format: uuid
                  version:
                    type: integer
                    description: The one that runs.
                  offered_version:
                    type: integer
                    description: The one that it moves to, once it has the grants and the config for that.
                  pin:
                    type:
                      - integer
                      - "null"
                  status:
                    type: string
                    enum:
                      - current
                      - pinned
                      - needs_approval
                      - needs_config
                    description: Of the offered version.
                  created_at:
                    type: string
                    format: date-time
                  etag:
                    type: string
                    description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                  grants:
                    type: array
                    items:
                      $ref: "#/components/schemas/Grant"
                required:
                  - name
                  - tenant
                  - version
                  - offered_version
                  - pin
                  - status
                  - created_at
                  - etag
                  - grants
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteInstall
      tags:
        - Shared scripts
      summary: Uninstall a shared script
      description: |-
        Its grants, config, kv, schedules and URL are deleted, and its waiting runs are cancelled.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone. Its executions, audit entries, secrets and connections stay.
        default:
          $ref: "#/components/responses/Refusal"
  /tenants/{id}/installs/{name}:
    get:
      operationId: getTenantInstall
      tags:
        - Shared scripts
      summary: Read a tenant's install
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The install.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Install"
        default:
          $ref: "#/components/responses/Refusal"
    put:
      operationId: putTenantInstall
      tags:
        - Shared scripts
      summary: Install a shared script for a tenant
      description: |-
        What is left out stays as it is. It opens a pending grant for each thing that the script asks for.

        Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                config:
                  description: Replaces its config, as `PUT /scripts/{name}/config` does.
                  type: object
                  additionalProperties: true
                version:
                  description: It stays at this version. With null it follows releases again.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 2147483647
                    - type: "null"
                approve:
                  description: Approves its pending grants, in the operator's name.
                  type: boolean
              additionalProperties: false
            example: {}
      responses:
        "200":
          description: The install.
          content:
            application/json:
              schema:
                type: object
                properties:
                  name:
                    type: string
                  tenant:
                    type: string
                    format: uuid
                  version:
                    type: integer
                    description: The one that runs.
                  offered_version:
                    type: integer
                    description: The one that it moves to, once it has the grants and the config for that.
                  pin:
                    type:
                      - integer
                      - "null"
                  status:
                    type: string
                    enum:
                      - current
                      - pinned
                      - needs_approval
                      - needs_config
                    description: Of the offered version.
                  created_at:
                    type: string
                    format: date-time
                  etag:
                    type: string
                    description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                  grants:
                    type: array
                    items:
                      $ref: "#/components/schemas/Grant"
                required:
                  - name
                  - tenant
                  - version
                  - offered_version
                  - pin
                  - status
                  - created_at
                  - etag
                  - grants
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteTenantInstall
      tags:
        - Shared scripts
      summary: Uninstall a shared script for a tenant
      description: |-
        Its grants, config, kv, schedules and URL are deleted, and its waiting runs are cancelled.

        Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone. Its executions, audit entries, secrets and connections stay.
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/installs:
    get:
      operationId: listInstalls
      tags:
        - Shared scripts
      summary: List the tenants that have installed a shared script
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type: string
                        tenant:
                          type: string
                          format: uuid
                        version:
                          type: integer
                          description: The one that runs.
                        offered_version:
                          type: integer
                          description: The one that it moves to, once it has the grants and the config for that.
                        pin:
                          type:
                            - integer
                            - "null"
                        status:
                          type: string
                          enum:
                            - current
                            - pinned
                            - needs_approval
                            - needs_config
                          description: Of the offered version.
                        created_at:
                          type: string
                          format: date-time
                        etag:
                          type: string
                          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                        tenant_name:
                          type: string
                      required:
                        - name
                        - tenant
                        - version
                        - offered_version
                        - pin
                        - status
                        - created_at
                        - etag
                        - tenant_name
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/url:
    put:
      operationId: putScriptUrl
      tags:
        - URLs
      summary: Give a script a public URL, or change how it answers
      description: >-
        It answers only while the script is enabled and holds `platform.http`. A second call keeps the URL. A field that
        is left out keeps its value, and null resets it.


        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                mode:
                  description: Answer with what the script gives, or with 202 once the request is stored. Its default is "wait".
                  anyOf:
                    - type: string
                      enum:
                        - wait
                        - queue
                    - type: "null"
                verify:
                  description: A request without this signature gets 401. Its default is null.
                  anyOf:
                    - type: object
                      properties:
                        scheme:
                          description: Required on creation.
                          type: string
                          enum:
                            - standard-webhooks
                            - stripe
                            - github
                            - slack
                            - shopify
                        secret:
                          description: A stored secret's name. Required on creation.
                          type: string
                          pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                      additionalProperties: false
                    - type: "null"
                idempotency_header:
                  description: A request that repeats this header's value within 24 hours starts no second run, unless the first has
                    failed. Its default is null.
                  anyOf:
                    - type: string
                      pattern: ^[\w!#$%&'*+.^`|~-]{1,128}$
                    - type: "null"
                retry:
                  description: After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all. Its
                    default is null.
                  anyOf:
                    - type: object
                      properties:
                        attempts:
                          description: In all, the first included. Required on creation.
                          type: integer
                          minimum: 1
                          maximum: 10
                        backoff_ms:
                          description: The wait between two. Its default is 1000.
                          anyOf:
                            - type: integer
                              minimum: 0
                              maximum: 3600000
                            - type: "null"
                      additionalProperties: false
                    - type: "null"
                requests_per_minute:
                  description: Its default is 6000.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 1000000000
                    - type: "null"
              additionalProperties: false
            example:
              mode: queue
              idempotency_header: X-GitHub-Delivery
      responses:
        "200":
          description: The URL, with its settings.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScriptUrl"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getScriptUrl
      tags:
        - URLs
      summary: Read a script's URL
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The URL, with its settings.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScriptUrl"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteScriptUrl
      tags:
        - URLs
      summary: Take a script's URL away
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It answers 404 from now on. Requests that it has stored still run.
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/url/rotate:
    post:
      operationId: rotateScriptUrl
      tags:
        - URLs
      summary: Replace a script's URL with a new one
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "200":
          description: The old one answers 404 from now on.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScriptUrl"
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/release:
    put:
      operationId: releaseScript
      tags:
        - Releases
      summary: Release a version, or start or change a canary beside it
      description: >-
        A field that is left out keeps its value, and null resets it. Releasing another version ends the canary, unless
        the request has `canary` too.


        Needs the role developer, or the operator's key.
      x-role: developer
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                version:
                  description: The version for all runs that the canary does not get. Required on creation.
                  type: integer
                  minimum: 1
                  maximum: 2147483647
                canary:
                  description: Its default is null.
                  anyOf:
                    - type: object
                      properties:
                        version:
                          description: Required on creation.
                          type: integer
                          minimum: 1
                          maximum: 2147483647
                        percent:
                          description: Of the runs that name no version or, for a shared script, of the tenants. Required on creation.
                          type: number
                          minimum: 0
                          maximum: 100
                        max_failure_rate:
                          description: Past this share of failed runs it is withdrawn. Its default is null.
                          anyOf:
                            - type: number
                              minimum: 0
                              maximum: 1
                            - type: "null"
                        min_runs:
                          description: It is not judged before it has had this many. Its default is 20.
                          anyOf:
                            - type: integer
                              minimum: 1
                            - type: "null"
                      additionalProperties: false
                    - type: "null"
              additionalProperties: false
            example:
              version: 1
      responses:
        "200":
          description: No new run in any process uses the version before.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Release"
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/promote:
    post:
      operationId: promoteScript
      tags:
        - Releases
      summary: Release the canary to all runs
      description: Needs the role developer, or the operator's key.
      x-role: developer
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "200":
          description: No new run in any process uses the version before.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Release"
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/rollback:
    post:
      operationId: rollbackScript
      tags:
        - Releases
      summary: Withdraw the canary or, with none, go back to the version released before
      description: Needs the role developer, or the operator's key.
      x-role: developer
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "200":
          description: No new run in any process uses the version before.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Release"
        default:
          $ref: "#/components/responses/Refusal"
  /executions/{id}/replay:
    post:
      operationId: replayExecution
      tags:
        - Releases
      summary: Run an execution again from its record
      description: >-
        It makes no outside call, changes no state and waits on no timer. Against another version, logs and line numbers
        are not compared. One that cannot be replayed gets 409, with the reason.


        Needs the role developer.
      x-role: developer
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                version:
                  description: By default, the one that ran.
                  type: integer
                  minimum: 1
                  maximum: 2147483647
              additionalProperties: false
            example: {}
      responses:
        "200":
          description: How the two compare.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/versions/{version}/compare:
    post:
      operationId: compareVersion
      tags:
        - Releases
      summary: Replay a script's latest real runs against a version
      description: |-
        For a shared script the runs come from all tenants, and the samples have ids but no values, paths or calls.

        Needs the role developer, or the operator's key.
      x-role: developer
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: version
          in: path
          required: true
          schema:
            type: integer
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                last:
                  default: 100
                  type: integer
                  minimum: 1
                  maximum: 1000
              additionalProperties: false
            example:
              last: 100
      responses:
        "200":
          description: What releasing it would change.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Comparison"
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/kv:
    get:
      operationId: listKvEntries
      tags:
        - Services
      summary: List a script's store
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: prefix
          in: query
          schema:
            type: string
            maxLength: 512
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: In the order of their keys.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/KvEntry"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/kv/{key}:
    put:
      operationId: putKvEntry
      tags:
        - Services
      summary: Set a key
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: key
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                value:
                  description: Any JSON.
                ttl_seconds:
                  description: Without it, the key never expires.
                  anyOf:
                    - type: number
                      exclusiveMinimum: 0
                      maximum: 315360000
                    - type: "null"
              required:
                - value
              additionalProperties: false
            example:
              value:
                page: 3
              ttl_seconds: 3600
      responses:
        "200":
          description: The entry.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KvEntry"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getKvEntry
      tags:
        - Services
      summary: Read a key
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: key
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The entry.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KvEntry"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteKvEntry
      tags:
        - Services
      summary: Delete a key
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: key
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone.
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/blobs:
    get:
      operationId: listBlobs
      tags:
        - Services
      summary: List a script's blobs
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: prefix
          in: query
          schema:
            type: string
            maxLength: 512
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: In the order of their keys.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Blob"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/blobs/{key}:
    put:
      operationId: putBlob
      tags:
        - Services
      summary: Upload a blob
      description: |-
        The body is its bytes, and `Content-Type` its type. The old blob stays until the new one has come whole.

        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: key
          in: path
          required: true
          schema:
            type: string
        - name: ttl_seconds
          in: query
          description: Without it, the blob never expires.
          schema:
            type: number
            exclusiveMinimum: 0
            maximum: 315360000
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          "*/*":
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: The blob.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Blob"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getBlob
      tags:
        - Services
      summary: Download a blob
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: key
          in: path
          required: true
          schema:
            type: string
        - name: Range
          in: header
          description: One range of bytes, such as `bytes=0-1023`.
          schema:
            type: string
      responses:
        "200":
          description: Its bytes, with its type.
          content:
            "*/*":
              schema:
                type: string
        "206":
          description: The range that was asked for.
          content:
            "*/*":
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteBlob
      tags:
        - Services
      summary: Delete a blob
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: key
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone.
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/blob-links:
    post:
      operationId: createBlobLink
      tags:
        - Services
      summary: Make a link to a blob that needs no key
      description: |-
        The link gives whatever is stored under the key when it is opened.

        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                key:
                  type: string
                  maxLength: 512
                ttl_seconds:
                  default: 3600
                  type: number
                  exclusiveMinimum: 0
                  maximum: 2592000
              required:
                - key
              additionalProperties: false
            example:
              key: orders.csv
              ttl_seconds: 600
      responses:
        "201":
          description: The link.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BlobLink"
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/metrics:
    get:
      operationId: listScriptMetrics
      tags:
        - Services
      summary: List what a script has measured
      description: |-
        A row for each name and set of tags, over all of the script's runs.

        Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/MetricSeries"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteScriptMetrics
      tags:
        - Services
      summary: Delete all of a script's metrics
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "204":
          description: They are gone.
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/metrics/{metric}:
    get:
      operationId: getScriptMetric
      tags:
        - Services
      summary: Read one metric
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: metric
          in: path
          required: true
          schema:
            type: string
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: A row for each set of tags, newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/MetricSeries"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteScriptMetric
      tags:
        - Services
      summary: Delete one metric
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: metric
          in: path
          required: true
          schema:
            type: string
      responses:
        "204":
          description: It starts from nothing when it is next measured.
        default:
          $ref: "#/components/responses/Refusal"
  /secrets/{name}:
    put:
      operationId: putSecret
      tags:
        - Services
      summary: Store a secret, or change its value or its terms
      description: >-
        Its value is never read back. A script that is granted it holds a placeholder. A field that is left out keeps
        its value, and null resets it.


        Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                value:
                  description: Required on creation.
                  type: string
                  minLength: 1
                  maxLength: 16384
                urls:
                  description: Where it may be sent. A secret that only signs, or that only callers send, needs none. Its default is [].
                  anyOf:
                    - maxItems: 50
                      type: array
                      items:
                        type: string
                        maxLength: 2048
                    - type: "null"
                in:
                  description: The parts of a request that it may go in. Its default is ["headers"].
                  anyOf:
                    - minItems: 1
                      type: array
                      items:
                        type: string
                        enum:
                          - headers
                          - url
                          - body
                    - type: "null"
                sign:
                  description: Whether scripts may compute an HMAC with it. Its default is false.
                  anyOf:
                    - type: boolean
                    - type: "null"
              additionalProperties: false
            example:
              value: example-token
              urls:
                - https://api.example.com/*
      responses:
        "200":
          description: The next run uses it.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Secret"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getSecret
      tags:
        - Services
      summary: Read one secret, without its value
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The secret.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Secret"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteSecret
      tags:
        - Services
      summary: Delete one secret
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: No run that starts from now on can use it. Its grants stay.
        default:
          $ref: "#/components/responses/Refusal"
  /secrets:
    get:
      operationId: listSecrets
      tags:
        - Services
      summary: List secrets
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Secret"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /databases/{name}:
    put:
      operationId: putDatabase
      tags:
        - Services
      summary: Register a Postgres database that scripts can query
      description: >-
        Its URL is never read back. Nothing connects to it until a script does. A field that is left out keeps its
        value, and null resets it.


        Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  description: It may have `sslmode` and `channel_binding`, as in libpq. With no `sslmode`, the connection uses TLS and
                    checks the certificate, unless the operator has listed the address in `SCRIPTYARD_EGRESS_ALLOW`.
                    Required on creation.
                  type: string
                  maxLength: 2048
                ca:
                  description: The certificate authorities to trust for this database, as PEM text. Without it, the public ones. Its
                    default is null.
                  anyOf:
                    - type: string
                      maxLength: 262144
                    - type: "null"
              additionalProperties: false
            example:
              url: postgres://reports:password@db.example.com/shop?sslmode=verify-full
      responses:
        "200":
          description: The next run uses it.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Database"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getDatabase
      tags:
        - Services
      summary: Read one database, without its URL
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The database.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Database"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteDatabase
      tags:
        - Services
      summary: Delete one database
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: No run that starts from now on can use it. Its grants stay.
        default:
          $ref: "#/components/responses/Refusal"
  /databases:
    get:
      operationId: listDatabases
      tags:
        - Services
      summary: List databases
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Database"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /providers/{name}:
    put:
      operationId: putProvider
      tags:
        - Connections
      summary: Register an OAuth client, or change it
      description: |-
        The operator's are for all tenants. A field that is left out keeps its value, and null resets it.

        Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                authorize_url:
                  description: Where a person gives consent. Without it, the grant is client credentials. Its default is null.
                  anyOf:
                    - type: string
                      maxLength: 2048
                      format: uri
                    - type: "null"
                token_url:
                  description: Required on creation.
                  type: string
                  maxLength: 2048
                  format: uri
                client_id:
                  description: Required on creation.
                  type: string
                  minLength: 1
                  maxLength: 1024
                client_secret:
                  description: It is never read back. Required on creation.
                  type: string
                  maxLength: 16384
                  pattern: ^[!-~](?:[ -~]*[!-~])?$
                client_auth:
                  description: How the secret is sent. By default in the body, and failing that in a header. Its default is null.
                  anyOf:
                    - type: string
                      enum:
                        - post
                        - basic
                    - type: "null"
                scopes:
                  description: Its default is [].
                  anyOf:
                    - maxItems: 100
                      type: array
                      items:
                        type: string
                        minLength: 1
                        maxLength: 256
                    - type: "null"
                urls:
                  description: Where its access tokens may be sent, in a header. Required on creation.
                  minItems: 1
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    maxLength: 2048
                authorize_params:
                  description: Added to `authorize_url`, such as Google's `access_type`. Its default is {}.
                  anyOf:
                    - type: object
                      propertyNames:
                        type: string
                        maxLength: 64
                      additionalProperties:
                        type: string
                        maxLength: 2048
                    - type: "null"
              additionalProperties: false
            example:
              authorize_url: https://crm.example.com/oauth/authorize
              token_url: https://crm.example.com/oauth/token
              client_id: example-client
              client_secret: example-secret
              urls:
                - https://api.crm.example.com/*
      responses:
        "200":
          description: The provider.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Provider"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getProvider
      tags:
        - Connections
      summary: Read one provider, without its client secret
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The provider.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Provider"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteProvider
      tags:
        - Connections
      summary: Delete one provider
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone.
        default:
          $ref: "#/components/responses/Refusal"
  /providers:
    get:
      operationId: listProviders
      tags:
        - Connections
      summary: List providers
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Provider"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /connections/{name}:
    put:
      operationId: putConnection
      tags:
        - Connections
      summary: Connect with client credentials, or with a refresh token that you have
      description: |-
        The provider is first asked when a script uses the connection.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                provider:
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                refresh_token:
                  type: string
                  maxLength: 16384
                  pattern: ^[!-~]+$
              required:
                - provider
              additionalProperties: false
            example:
              provider: crm
              refresh_token: example-token
      responses:
        "200":
          description: The connection.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getConnection
      tags:
        - Connections
      summary: Read one connection, without its tokens
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The connection.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteConnection
      tags:
        - Connections
      summary: Delete one connection
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: Its tokens are forgotten. They are not revoked at the provider.
        default:
          $ref: "#/components/responses/Refusal"
  /connections:
    get:
      operationId: listConnections
      tags:
        - Connections
      summary: List connections
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Connection"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /connections/{name}/authorize:
    post:
      operationId: authorizeConnection
      tags:
        - Connections
      summary: Get the address where a person gives consent
      description: |-
        A connection that works goes on working until the new consent is given. An earlier address ends.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                provider:
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                return_to:
                  description: Where the person is sent afterwards, with `connection` and `status` in the query, and `error` on a failure.
                  type: string
                  maxLength: 2048
              required:
                - provider
              additionalProperties: false
            example:
              provider: crm
      responses:
        "200":
          description: It works once.
          content:
            application/json:
              schema:
                type: object
                properties:
                  url:
                    type: string
                  expires_at:
                    type: string
                    format: date-time
                required:
                  - url
                  - expires_at
        default:
          $ref: "#/components/responses/Refusal"
  /oauth/callback:
    get:
      operationId: finishConsent
      tags:
        - Connections
      summary: Take the provider's answer
      description: |-
        Register this address with the provider as the redirect URI.

        Needs no key.
      x-role: anyone
      security: []
      responses:
        "200":
          description: It is connected, and there is no `return_to`.
          content:
            text/plain:
              schema:
                type: string
        "302":
          description: To `return_to`, also after a failure.
        "400":
          description: The `state` is unknown, used or expired, or it has failed and there is no `return_to`.
          content:
            text/plain:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{name}:
    put:
      operationId: putManifest
      tags:
        - Manifests
      summary: Store an app's manifest
      description: >-
        In xript's format. `extends` names stored manifests, and is resolved now. The operator's are shared by all
        tenants.


        Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: true
            example:
              xript: "0.7"
              name: shop
              capabilities:
                customers:
                  description: Read customers
                  risk: low
              bindings:
                getTier:
                  description: A customer's tier
                  capability: read:customers
                  params:
                    - name: id
                      type: string
      responses:
        "200":
          description: A new revision, unless nothing changed.
          content:
            application/json:
              schema:
                type: object
                properties:
                  name:
                    type: string
                  revision:
                    type: integer
                  shared:
                    type: boolean
                    description: "The operator's: every tenant can use it, and none can change it."
                  endpoint:
                    description: Tenants are not shown a shared one's.
                    type:
                      - string
                      - "null"
                  created_at:
                    type: string
                    format: date-time
                    description: When its first revision was stored.
                  revised_at:
                    type: string
                    format: date-time
                    description: When this revision was stored.
                  etag:
                    type: string
                    description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                  manifest:
                    type: object
                    additionalProperties: true
                    description: With `extends` resolved.
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Problem"
                  changes:
                    type: array
                    items:
                      type: object
                      properties:
                        tenant:
                          type: string
                          format: uuid
                        script:
                          type: string
                        grant_id:
                          type: string
                          format: uuid
                        capability:
                          type: string
                        added:
                          type: array
                          items:
                            $ref: "#/components/schemas/Reached"
                          description: The first 100.
                        added_count:
                          type: integer
                        removed:
                          type: array
                          items:
                            $ref: "#/components/schemas/Reached"
                          description: The first 100.
                        removed_count:
                          type: integer
                      required:
                        - tenant
                        - script
                        - grant_id
                        - capability
                        - added
                        - added_count
                        - removed
                        - removed_count
                    description: Approved grants that now reach more, or less.
                required:
                  - name
                  - revision
                  - shared
                  - endpoint
                  - created_at
                  - revised_at
                  - etag
                  - manifest
                  - warnings
                  - changes
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getManifest
      tags:
        - Manifests
      summary: Read a manifest
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: revision
          in: query
          description: The latest by default.
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
      responses:
        "200":
          description: The manifest.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Manifest"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteManifest
      tags:
        - Manifests
      summary: Delete a manifest that no released script is under
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone, with its revisions.
        default:
          $ref: "#/components/responses/Refusal"
  /manifests:
    get:
      operationId: listManifests
      tags:
        - Manifests
      summary: List manifests, shared ones included
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/ManifestSummary"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{name}/types:
    get:
      operationId: getManifestTypes
      tags:
        - Manifests
      summary: Generate TypeScript declarations for an app's scripts
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: revision
          in: query
          description: The latest by default.
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
      responses:
        "200":
          description: A `.d.ts` file.
          content:
            text/plain:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{name}/docs:
    get:
      operationId: getManifestDocs
      tags:
        - Manifests
      summary: Generate documentation for an app's scripts
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: revision
          in: query
          description: The latest by default.
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
      responses:
        "200":
          description: Markdown.
          content:
            text/markdown:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{name}/revisions:
    get:
      operationId: listManifestRevisions
      tags:
        - Manifests
      summary: List a manifest's revisions
      description: Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      type: object
                      properties:
                        revision:
                          type: integer
                        created_by:
                          type: string
                        created_at:
                          type: string
                          format: date-time
                      required:
                        - revision
                        - created_by
                        - created_at
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{name}/endpoint:
    put:
      operationId: putManifestEndpoint
      tags:
        - Manifests
      summary: Say where an app's bindings are served
      description: |-
        A tenant's endpoint may be a private address only where SCRIPTYARD_EGRESS_ALLOW lists it.

        Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  anyOf:
                    - type: string
                      maxLength: 2048
                      format: uri
                    - type: "null"
              required:
                - url
              additionalProperties: false
            example:
              url: https://shop.example.com/scriptyard
      responses:
        "200":
          description: The next run uses it.
          content:
            application/json:
              schema:
                type: object
                properties:
                  name:
                    type: string
                  revision:
                    type: integer
                  shared:
                    type: boolean
                    description: "The operator's: every tenant can use it, and none can change it."
                  endpoint:
                    description: Tenants are not shown a shared one's.
                    type:
                      - string
                      - "null"
                  created_at:
                    type: string
                    format: date-time
                    description: When its first revision was stored.
                  revised_at:
                    type: string
                    format: date-time
                    description: When this revision was stored.
                  etag:
                    type: string
                    description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                  url:
                    type:
                      - string
                      - "null"
                required:
                  - name
                  - revision
                  - shared
                  - endpoint
                  - created_at
                  - revised_at
                  - etag
                  - url
        default:
          $ref: "#/components/responses/Refusal"
  /grants:
    get:
      operationId: listGrants
      tags:
        - Grants
      summary: List what scripts have asked for
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: script
          in: query
          schema:
            type: string
        - name: status
          in: query
          schema:
            type: string
            enum:
              - pending
              - approved
              - denied
              - revoked
              - expired
              - withdrawn
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Grant"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /grants/{id}:
    get:
      operationId: getGrant
      tags:
        - Grants
      summary: Read a grant
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The grant.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Grant"
        default:
          $ref: "#/components/responses/Refusal"
  /grants/{id}/approve:
    post:
      operationId: approveGrant
      tags:
        - Grants
      summary: Approve a grant
      description: |-
        Also one that was denied, was revoked or has expired. Approving again replaces its expiry and its pin.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                note:
                  description: Kept with the grant, and in the audit log. An approved grant that is approved again without one keeps its
                    note.
                  type: string
                  maxLength: 1000
                version:
                  description: The version that you have read. If a later one has asked for the grant since, the answer is 409.
                  type: integer
                  minimum: 1
                  maximum: 2147483647
                each_call:
                  description: A person must then approve each call of a binding that needs this grant. It stays on until it is set to
                    false.
                  type: boolean
                expires_at:
                  anyOf:
                    - type: string
                      format: date-time
                    - type: "null"
                pin_version:
                  description: It holds for this version only. `true` means the latest that asked.
                  anyOf:
                    - anyOf:
                        - type: integer
                          minimum: 1
                          maximum: 2147483647
                        - type: boolean
                    - type: "null"
              additionalProperties: false
            example:
              note: Reviewed with finance
              expires_at: 2100-01-01T00:00:00Z
      responses:
        "200":
          description: The next run holds it.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Grant"
        default:
          $ref: "#/components/responses/Refusal"
  /grants/{id}/deny:
    post:
      operationId: denyGrant
      tags:
        - Grants
      summary: Deny a grant
      description: |-
        Later versions do not ask for it again.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                note:
                  description: Kept with the grant, and in the audit log. An approved grant that is approved again without one keeps its
                    note.
                  type: string
                  maxLength: 1000
              additionalProperties: false
            example:
              note: Too broad
      responses:
        "200":
          description: The grant.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Grant"
        default:
          $ref: "#/components/responses/Refusal"
  /grants/{id}/revoke:
    post:
      operationId: revokeGrant
      tags:
        - Grants
      summary: Revoke an approved grant
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                note:
                  description: Kept with the grant, and in the audit log. An approved grant that is approved again without one keeps its
                    note.
                  type: string
                  maxLength: 1000
              additionalProperties: false
            example:
              note: No longer needed
      responses:
        "200":
          description: No run that starts from now on holds it, in any process.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Grant"
        default:
          $ref: "#/components/responses/Refusal"
  /approvals:
    get:
      operationId: listApprovals
      tags:
        - Grants
      summary: List the calls that wait, or have waited, for approval
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: status
          in: query
          schema:
            type: string
            enum:
              - pending
              - approved
              - denied
              - expired
              - withdrawn
        - name: script
          in: query
          schema:
            type: string
        - name: execution_id
          in: query
          schema:
            type: string
            format: uuid
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Approval"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /approvals/{id}:
    get:
      operationId: getApproval
      tags:
        - Grants
      summary: Read a call that waits for approval
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The approval.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Approval"
        default:
          $ref: "#/components/responses/Refusal"
  /approvals/{id}/approve:
    post:
      operationId: approveCall
      tags:
        - Grants
      summary: Approve one call
      description: |-
        Exactly that call is sent, once. The subject that started the run cannot decide.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                note:
                  description: For the audit log. A denial's note is also in the script's error.
                  type: string
                  maxLength: 1000
              additionalProperties: false
            example:
              note: Checked with the customer
      responses:
        "200":
          description: The run goes on.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Approval"
        default:
          $ref: "#/components/responses/Refusal"
  /approvals/{id}/deny:
    post:
      operationId: denyCall
      tags:
        - Grants
      summary: Deny one call
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                note:
                  description: For the audit log. A denial's note is also in the script's error.
                  type: string
                  maxLength: 1000
              additionalProperties: false
            example:
              note: Already refunded
      responses:
        "200":
          description: The call throws a `CapabilityDeniedError` in the script.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Approval"
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{app}/hooks/{hook}:
    post:
      operationId: fireHook
      tags:
        - Plug-ins
      summary: Fire a hook in every released script that handles it
      description: >-
        Each script runs as its own execution, under its own grants and limits, from fresh state. bext plugins'
        `onRequest` runs by script name, up to the first that responds.


        Needs the role runner.
      x-role: runner
      parameters:
        - name: app
          in: path
          required: true
          schema:
            type: string
        - name: hook
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                args:
                  description: Each handler is called with these.
                  type: array
                  items: {}
                limits:
                  description: The lowest of these and the manifests' applies.
                  $ref: "#/components/schemas/RunLimits"
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
                bindings:
                  description: Answers by binding, given in advance so that no call goes out. Gates still apply.
                  type: object
                  additionalProperties: true
                context:
                  description: Passed on to the binding endpoint. The script can neither see nor change it.
                record:
                  description: With false, neither the input nor a record for replay is kept.
                  type: boolean
                phase:
                  description: For a hook that has phases.
                  type: string
                  enum:
                    - pre
                    - post
                    - done
                    - error
              additionalProperties: false
            example:
              args:
                - total: 120
      responses:
        "200":
          description: A row for each handler, by priority and then by script. A script that could not run has one.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HandlerResults"
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{app}/events/{event}:
    post:
      operationId: emitAppEvent
      tags:
        - Plug-ins
      summary: Emit one of an app's events to every released script that listens
      description: Needs the role runner.
      x-role: runner
      parameters:
        - name: app
          in: path
          required: true
          schema:
            type: string
        - name: event
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                args:
                  description: Each handler is called with these.
                  type: array
                  items: {}
                limits:
                  description: The lowest of these and the manifests' applies.
                  $ref: "#/components/schemas/RunLimits"
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
                bindings:
                  description: Answers by binding, given in advance so that no call goes out. Gates still apply.
                  type: object
                  additionalProperties: true
                context:
                  description: Passed on to the binding endpoint. The script can neither see nor change it.
                record:
                  description: With false, neither the input nor a record for replay is kept.
                  type: boolean
              additionalProperties: false
            example:
              args:
                - order: A-17
      responses:
        "200":
          description: A row for each handler, by priority and then by script. A script that could not run has one.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HandlerResults"
        default:
          $ref: "#/components/responses/Refusal"
  /manifests/{app}/slots/{slot}/render:
    post:
      operationId: renderSlot
      tags:
        - Plug-ins
      summary: Render the fragments that scripts have put in a slot
      description: Needs the role runner.
      x-role: runner
      parameters:
        - name: app
          in: path
          required: true
          schema:
            type: string
        - name: slot
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                data:
                  description: What the fragments' binding paths lead into.
                limits:
                  description: The lowest of these and the manifests' applies.
                  $ref: "#/components/schemas/RunLimits"
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
                bindings:
                  description: Answers by binding, given in advance so that no call goes out. Gates still apply.
                  type: object
                  additionalProperties: true
                context:
                  description: Passed on to the binding endpoint. The script can neither see nor change it.
                record:
                  description: With false, neither the input nor a record for replay is kept.
                  type: boolean
              additionalProperties: false
            example:
              data:
                cart:
                  total: 120
      responses:
        "200":
          description: By priority and then by script. A slot that is not `multiple` has only the first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  fragments:
                    type: array
                    items:
                      $ref: "#/components/schemas/Fragment"
                  denied:
                    type: array
                    items:
                      type: object
                      properties:
                        script:
                          type: string
                        id:
                          type: string
                        message:
                          type: string
                      required:
                        - script
                        - id
                        - message
                    description: Left out for want of the slot's capability.
                required:
                  - fragments
                  - denied
        default:
          $ref: "#/components/responses/Refusal"
  /scripts/{name}/fragments/{id}/{lifecycle}:
    post:
      operationId: runFragment
      tags:
        - Plug-ins
      summary: Run a fragment's handlers for `mount`, `unmount`, `update`, `suspend` or `resume`
      description: Needs the role runner.
      x-role: runner
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: lifecycle
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                bindings:
                  description: An `update` handler gets them as they are sent.
                limits:
                  description: The lowest of these and the manifests' applies.
                  $ref: "#/components/schemas/RunLimits"
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
                context:
                  description: Passed on to the binding endpoint. The script can neither see nor change it.
                record:
                  description: With false, neither the input nor a record for replay is kept.
                  type: boolean
              additionalProperties: false
            example:
              bindings:
                total: 75
      responses:
        "200":
          description: The commands that they issued, made inert.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FragmentOps"
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}:
    put:
      operationId: putQueue
      tags:
        - Queues
      summary: Set a queue's consumer and its retries
      description: |-
        A field that is left out keeps its value, and null resets it. The messages stay.

        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                consumer:
                  description: The script that is run on each message, with its body as the input. Its default is null.
                  anyOf:
                    - type: string
                      pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                    - type: "null"
                concurrency:
                  description: The consumer's runs at once. Its default is 10.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 1000
                    - type: "null"
                max_attempts:
                  description: After this many, a message is a dead letter. Its default is 5.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 100
                    - type: "null"
                backoff_ms:
                  description: The wait after a first failure. It doubles with each, up to an hour. Its default is 1000.
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 3600000
                    - type: "null"
                visibility_seconds:
                  description: A pulled message comes back unless it is acknowledged within this time. Its default is 30.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 43200
                    - type: "null"
              additionalProperties: false
            example:
              max_attempts: 3
      responses:
        "200":
          description: The queue.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Queue"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getQueue
      tags:
        - Queues
      summary: Read a queue's settings and counts
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The queue.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Queue"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteQueue
      tags:
        - Queues
      summary: Delete a queue with its messages
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone. Runs that its consumer has begun go on.
        default:
          $ref: "#/components/responses/Refusal"
  /queues:
    get:
      operationId: listQueues
      tags:
        - Queues
      summary: List queues
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Queue"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}/push:
    post:
      operationId: pushMessage
      tags:
        - Queues
      summary: Push a message
      description: |-
        A queue exists from its first use.

        Needs the role runner.
      x-role: runner
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                body:
                  description: Any JSON.
                delay_seconds:
                  default: 0
                  type: number
                  minimum: 0
                  maximum: 604800
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
              required:
                - body
              additionalProperties: false
            example:
              body:
                order: A-17
      responses:
        "201":
          description: It is stored.
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    format: uuid
                required:
                  - id
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}/pull:
    post:
      operationId: pullMessage
      tags:
        - Queues
      summary: Take the oldest message that is due
      description: |-
        Nobody else gets it until its visibility timeout has passed. Acknowledge it before then.

        Needs the role runner.
      x-role: runner
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                visibility_seconds:
                  description: In place of the queue's own.
                  type: integer
                  minimum: 1
                  maximum: 43200
                wait_seconds:
                  default: 0
                  description: How long to wait for one.
                  type: number
                  minimum: 0
                  maximum: 60
              additionalProperties: false
            example: {}
      responses:
        "200":
          description: The message, or null where none is due.
          content:
            application/json:
              schema:
                type: object
                properties:
                  message:
                    anyOf:
                      - $ref: "#/components/schemas/PulledMessage"
                      - type: "null"
                required:
                  - message
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}/ack:
    post:
      operationId: ackMessage
      tags:
        - Queues
      summary: Acknowledge a pulled message, which removes it
      description: Needs the role runner.
      x-role: runner
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                id:
                  type: string
                  format: uuid
              required:
                - id
              additionalProperties: false
            example:
              id: 019b76da-a800-7000-8c1f-5e2d9a4b7c30
      responses:
        "204":
          description: It is gone.
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}/nack:
    post:
      operationId: nackMessage
      tags:
        - Queues
      summary: Give a pulled message back
      description: Needs the role runner.
      x-role: runner
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                id:
                  type: string
                  format: uuid
                delay_seconds:
                  description: In place of the queue's backoff.
                  type: number
                  minimum: 0
                  maximum: 604800
              required:
                - id
              additionalProperties: false
            example:
              id: 019b76da-a800-7000-8c1f-5e2d9a4b7c30
              delay_seconds: 30
      responses:
        "204":
          description: It waits again or, after its last attempt, is a dead letter.
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}/redrive:
    post:
      operationId: redriveMessages
      tags:
        - Queues
      summary: Give dead letters all their attempts anew
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                ids:
                  description: By default, all.
                  minItems: 1
                  maxItems: 1000
                  type: array
                  items:
                    type: string
                    format: uuid
              additionalProperties: false
            example: {}
      responses:
        "200":
          description: How many are waiting again.
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                required:
                  - count
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}/messages:
    get:
      operationId: listMessages
      tags:
        - Queues
      summary: List a queue's messages, or its dead letters, without taking them
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: status
          in: query
          schema:
            type: string
            enum:
              - waiting
              - pulled
              - running
              - dead
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Message"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /queues/{name}/messages/{id}:
    get:
      operationId: getMessage
      tags:
        - Queues
      summary: Read a message without taking it
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The message.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Message"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteMessage
      tags:
        - Queues
      summary: Delete a message
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "204":
          description: It is gone. A run that has begun on it goes on.
        default:
          $ref: "#/components/responses/Refusal"
  /events/{topic}:
    post:
      operationId: publishEvent
      tags:
        - Events
      summary: Publish an event
      description: |-
        It goes to the topic's subscribers, and each script that may receive the topic is run on `data`.

        Needs the role runner.
      x-role: runner
      parameters:
        - name: topic
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                data:
                  description: Any JSON.
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.
              additionalProperties: false
            example:
              data:
                order: A-17
      responses:
        "202":
          description: It is stored, and its runs are queued.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PublishedEvent"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: subscribeToEvents
      tags:
        - Events
      summary: Follow a topic as server-sent events
      description: >-
        Each event has an `id`, and its JSON as `data`. An event named `gap` stands for those that are no longer kept.
        The stream ends when its key or token does, and when the server stops: reconnect with `Last-Event-ID`.


        Needs the role runner or viewer.
      x-role: runner
      x-viewer: true
      parameters:
        - name: topic
          in: path
          required: true
          schema:
            type: string
        - name: Last-Event-ID
          in: header
          description: Resume after this event. With 0, start from the oldest that is kept.
          schema:
            type: string
      responses:
        "200":
          description: The events from now on, in order.
          content:
            text/event-stream:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteTopic
      tags:
        - Events
      summary: Delete a topic's stored events
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: topic
          in: path
          required: true
          schema:
            type: string
      responses:
        "204":
          description: They are gone. Subscribers and grants stay.
        default:
          $ref: "#/components/responses/Refusal"
  /events:
    get:
      operationId: listTopics
      tags:
        - Events
      summary: List the topics that have had an event
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Topic"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /schedules/{name}:
    put:
      operationId: putSchedule
      tags:
        - Schedules
      summary: Run a script on a schedule
      description: >-
        Each tick starts one run of the released version. Ticks that an outage missed become one late run. A field that
        is left out keeps its value, and null resets it.


        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                script:
                  description: Required on creation.
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                cron:
                  description: Five fields, or six with the seconds first. Required on creation.
                  type: string
                  maxLength: 256
                timezone:
                  description: An IANA name. Its default is "UTC".
                  anyOf:
                    - type: string
                      maxLength: 64
                    - type: "null"
                input:
                  description: Any JSON. It replaces the stored input whole. Its default is null.
                  anyOf:
                    - {}
                    - type: "null"
                export:
                  description: The export to call. Its default is "default".
                  anyOf:
                    - type: string
                      maxLength: 256
                    - type: "null"
                retry:
                  description: After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all. Its
                    default is null.
                  anyOf:
                    - type: object
                      properties:
                        attempts:
                          description: In all, the first included. Required on creation.
                          type: integer
                          minimum: 1
                          maximum: 10
                        backoff_ms:
                          description: The wait between two. Its default is 1000.
                          anyOf:
                            - type: integer
                              minimum: 0
                              maximum: 3600000
                            - type: "null"
                      additionalProperties: false
                    - type: "null"
                callback_url:
                  description: Gets each finished execution, signed. Its default is null.
                  anyOf:
                    - type: string
                      maxLength: 2048
                      format: uri
                    - type: "null"
                overlap:
                  description: With `skip`, a tick starts no run while the last one has not ended. Its default is "allow".
                  anyOf:
                    - type: string
                      enum:
                        - allow
                        - skip
                    - type: "null"
                paused:
                  description: Its default is false.
                  anyOf:
                    - type: boolean
                    - type: "null"
              additionalProperties: false
            example:
              script: report
              cron: 0 9 * * mon-fri
              timezone: Europe/Berlin
      responses:
        "200":
          description: The schedule.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Schedule"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getSchedule
      tags:
        - Schedules
      summary: Read a schedule
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The schedule.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Schedule"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteSchedule
      tags:
        - Schedules
      summary: Delete a schedule
      description: Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It starts no more runs. Those that it has started go on.
        default:
          $ref: "#/components/responses/Refusal"
  /schedules:
    get:
      operationId: listSchedules
      tags:
        - Schedules
      summary: List schedules
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      parameters:
        - name: script
          in: query
          schema:
            type: string
            pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Schedule"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /schedules/{name}/run:
    post:
      operationId: runSchedule
      tags:
        - Schedules
      summary: Start a schedule's run now
      description: |-
        It is the run that a tick would start, and starts while the schedule is paused too. No tick moves.

        Needs the role developer.
      x-role: developer
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "202":
          description: It is queued.
          content:
            application/json:
              schema:
                type: object
                properties:
                  execution_id:
                    type: string
                    format: uuid
                required:
                  - execution_id
        default:
          $ref: "#/components/responses/Refusal"
  /alerts/{name}:
    put:
      operationId: putAlert
      tags:
        - Alerts
      summary: Have a URL told when something goes wrong
      description: >-
        Its messages are signed and retried as callbacks are. A field that is left out keeps its value, and null resets
        it.


        Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  description: Required on creation.
                  type: string
                  maxLength: 2048
                  format: uri
                on:
                  description: Required on creation.
                  minItems: 1
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    enum:
                      - execution.failed
                      - execution.recovered
                      - schedule.skipped
                      - message.dead
                      - callback.abandoned
                      - canary.withdrawn
                      - grant.requested
                      - grant.expiring
                      - approval.requested
                      - connection.broken
                scripts:
                  description: Only these, or with null all. Its default is null.
                  anyOf:
                    - minItems: 1
                      maxItems: 1000
                      type: array
                      items:
                        type: string
                        pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                    - type: "null"
                format:
                  description: "`{type, timestamp, data}`, or Slack's `{text}`. Its default is \"json\"."
                  anyOf:
                    - type: string
                      enum:
                        - json
                        - slack
                    - type: "null"
                quiet_seconds:
                  description: After a message, more of the same kind are counted for so long, and then told of as one. Its default is
                    300.
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 604800
                    - type: "null"
              additionalProperties: false
            example:
              url: https://api.example.com/alerts
              on:
                - execution.failed
                - message.dead
      responses:
        "200":
          description: The alert.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Alert"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getAlert
      tags:
        - Alerts
      summary: Read an alert
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The alert.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Alert"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteAlert
      tags:
        - Alerts
      summary: Delete an alert
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: What it had yet to deliver is dropped.
        default:
          $ref: "#/components/responses/Refusal"
  /alerts:
    get:
      operationId: listAlerts
      tags:
        - Alerts
      summary: List alerts
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Alert"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /alerts/{name}/test:
    post:
      operationId: testAlert
      tags:
        - Alerts
      summary: Send an alert's URL a message of the type `alert.test`
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "202":
          description: It is on its way. The alert's `last_attempt` will say how it fared.
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    format: uuid
                required:
                  - id
        default:
          $ref: "#/components/responses/Refusal"
  /audit:
    get:
      operationId: listAudit
      tags:
        - Records
      summary: Read the audit log
      description: |-
        Every administrative change, and every gated call, allowed or denied. The operator has a log of its own.

        Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: action
          in: query
          description: "An action, or the start of some: `grant`, `grant.` or `grant.re*`."
          schema:
            type: string
        - name: subject
          in: query
          description: A subject's id.
          schema:
            type: string
        - name: script
          in: query
          schema:
            type: string
        - name: execution_id
          in: query
          description: Whole, or in the short form that the console and the command line show.
          schema:
            type: string
        - name: since
          in: query
          description: From this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: until
          in: query
          description: Before this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/AuditEntry"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /audit/export:
    get:
      operationId: exportAudit
      tags:
        - Records
      summary: Export the audit log as JSON Lines
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: action
          in: query
          description: "An action, or the start of some: `grant`, `grant.` or `grant.re*`."
          schema:
            type: string
        - name: subject
          in: query
          description: A subject's id.
          schema:
            type: string
        - name: script
          in: query
          schema:
            type: string
        - name: execution_id
          in: query
          description: Whole, or in the short form that the console and the command line show.
          schema:
            type: string
        - name: since
          in: query
          description: From this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: until
          in: query
          description: Before this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
      responses:
        "200":
          description: One entry a line, oldest first.
          content:
            application/x-ndjson:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
  /audit/verify:
    get:
      operationId: verifyAudit
      tags:
        - Records
      summary: Check the audit log's hash chain
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      parameters:
        - name: head
          in: query
          description: The `head` of an earlier answer, which the chain must still reach.
          schema:
            type: string
      responses:
        "200":
          description: Whether any entry was altered or removed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditVerdict"
        default:
          $ref: "#/components/responses/Refusal"
  /usage:
    get:
      operationId: listUsage
      tags:
        - Records
      summary: Sum up executions by day and script
      description: >-
        Each execution is counted once, in the transaction that ends it. Retention and deletion change nothing here.
        Cache hits and percentiles can be two seconds behind, and a crash loses those. For the operator it covers all
        tenants.


        Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: script
          in: query
          schema:
            type: string
        - name: interval
          in: query
          description: In UTC.
          schema:
            default: day
            type: string
            enum:
              - day
              - hour
        - name: group
          in: query
          description: With `none`, all scripts are summed together.
          schema:
            default: script
            type: string
            enum:
              - script
              - none
        - name: since
          in: query
          description: From this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: until
          in: query
          description: Before this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Usage"
                  next_cursor:
                    type:
                      - string
                      - "null"
                  storage:
                    $ref: "#/components/schemas/Storage"
                required:
                  - data
                  - next_cursor
                  - storage
        default:
          $ref: "#/components/responses/Refusal"
  /usage/export:
    get:
      operationId: exportUsage
      tags:
        - Records
      summary: Export the sums as CSV, for billing
      description: |-
        For the operator it covers all tenants. Text that a spreadsheet would take for a formula starts with `'`.

        Needs the role developer or viewer, or the operator's key.
      x-role: developer
      x-shared: true
      x-viewer: true
      parameters:
        - name: script
          in: query
          schema:
            type: string
        - name: interval
          in: query
          description: In UTC.
          schema:
            default: day
            type: string
            enum:
              - day
              - hour
        - name: group
          in: query
          description: With `none`, all scripts are summed together.
          schema:
            default: script
            type: string
            enum:
              - script
              - none
        - name: since
          in: query
          description: From this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: until
          in: query
          description: Before this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
      responses:
        "200":
          description: A header line, and the rows of `GET /usage` without percentiles.
          content:
            text/csv:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
  /tenants/{id}/usage:
    get:
      operationId: listTenantUsage
      tags:
        - Records
      summary: Sum up a tenant's executions, for billing
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: script
          in: query
          schema:
            type: string
        - name: interval
          in: query
          description: In UTC.
          schema:
            default: day
            type: string
            enum:
              - day
              - hour
        - name: group
          in: query
          description: With `none`, all scripts are summed together.
          schema:
            default: script
            type: string
            enum:
              - script
              - none
        - name: since
          in: query
          description: From this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: until
          in: query
          description: Before this time, or this day in UTC.
          schema:
            anyOf:
              - type: string
                format: date-time
              - type: string
                format: date
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Usage"
                  next_cursor:
                    type:
                      - string
                      - "null"
                  storage:
                    $ref: "#/components/schemas/Storage"
                required:
                  - data
                  - next_cursor
                  - storage
        default:
          $ref: "#/components/responses/Refusal"
  /erasures:
    post:
      operationId: createErasure
      tags:
        - Records
      summary: Remove every execution, message and event that has some metadata
      description: >-
        Runs that have not ended are cancelled first. Records, signals and callbacks go with their executions, and the
        result cache is emptied. The audit log gets the metadata's names, but not its values.


        Needs the role admin.
      x-role: admin
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                metadata:
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 64
                  additionalProperties:
                    type: string
                    maxLength: 500
                  description: What has all of these is removed.
              required:
                - metadata
              additionalProperties: false
            example:
              metadata:
                user: u1
      responses:
        "200":
          description: How many were removed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Erasure"
        default:
          $ref: "#/components/responses/Refusal"
  /me:
    get:
      operationId: getCaller
      tags:
        - Access
      summary: Say who is calling
      description: Needs the role runner or viewer, or the operator's key.
      x-role: runner
      x-shared: true
      x-viewer: true
      responses:
        "200":
          description: The operator has no tenant of its own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Caller"
        default:
          $ref: "#/components/responses/Refusal"
  /settings:
    get:
      operationId: getSettings
      tags:
        - Access
      summary: Read the tenant's settings and limits
      description: Needs the role developer or viewer.
      x-role: developer
      x-viewer: true
      responses:
        "200":
          description: The tenant.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Refusal"
    patch:
      operationId: updateSettings
      tags:
        - Access
      summary: Change the tenant's settings
      description: |-
        A setting that is left out stays as it is.

        Needs the role admin.
      x-role: admin
      parameters:
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                record:
                  description: With false, no execution of this tenant can be replayed.
                  type: boolean
                two_person:
                  description: With true, nobody may approve what they have asked for themselves.
                  type: boolean
              additionalProperties: false
            example:
              record: true
      responses:
        "200":
          description: The tenant.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Refusal"
  /signing-secret:
    get:
      operationId: getSigningSecret
      tags:
        - Access
      summary: Read the secret that calls to this tenant are signed with
      description: |-
        The operator's signs the calls to shared manifests' endpoints. Each read is audited.

        Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      responses:
        "200":
          description: The present secret.
          content:
            application/json:
              schema:
                type: object
                properties:
                  secret:
                    type: string
                    description: For a Standard Webhooks library.
                required:
                  - secret
        default:
          $ref: "#/components/responses/Refusal"
  /signing-secret/rotate:
    post:
      operationId: rotateSigningSecret
      tags:
        - Access
      summary: Replace the signing secret
      description: Needs the role admin, or the operator's key.
      x-role: admin
      x-shared: true
      responses:
        "200":
          description: Both secrets sign for 24 hours.
          content:
            application/json:
              schema:
                type: object
                properties:
                  secret:
                    type: string
                    description: For a Standard Webhooks library.
                  previous_expires_at:
                    type: string
                    format: date-time
                required:
                  - secret
                  - previous_expires_at
        default:
          $ref: "#/components/responses/Refusal"
  /keys:
    post:
      operationId: createKey
      tags:
        - Access
      summary: Make a key
      description: Needs the role admin.
      x-role: admin
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  maxLength: 128
                role:
                  type: string
                  enum:
                    - runner
                    - viewer
                    - developer
                    - admin
              required:
                - name
                - role
              additionalProperties: false
            example:
              name: checkout backend
              role: runner
      responses:
        "201":
          description: Only its hash is stored.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NewKey"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: listKeys
      tags:
        - Access
      summary: List keys
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Key"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /keys/{id}:
    get:
      operationId: getKey
      tags:
        - Access
      summary: Read a key's name and role
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The key, without its text.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Key"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteKey
      tags:
        - Access
      summary: Delete a key, and with it its tokens
      description: Needs the role admin.
      x-role: admin
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: force
          in: query
          description: Needed for the tenant's last admin key.
          schema:
            type: string
            enum:
              - "true"
              - "false"
      responses:
        "204":
          description: No process accepts it any more.
        default:
          $ref: "#/components/responses/Refusal"
  /tenants/{id}/keys:
    post:
      operationId: createTenantKey
      tags:
        - Access
      summary: Make a key for a tenant
      description: |-
        The tenant's audit log and the operator's both show it.

        Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  default: made by the operator
                  type: string
                  maxLength: 128
                role:
                  default: admin
                  type: string
                  enum:
                    - runner
                    - viewer
                    - developer
                    - admin
              additionalProperties: false
            example:
              name: recovery
              role: admin
      responses:
        "201":
          description: Only its hash is stored.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NewKey"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: listTenantKeys
      tags:
        - Access
      summary: List a tenant's keys
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Key"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /tenants/{id}/keys/{key}:
    delete:
      operationId: deleteTenantKey
      tags:
        - Access
      summary: Delete a tenant's key, by its id
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: key
          in: path
          required: true
          schema:
            type: string
      responses:
        "204":
          description: No process accepts it any more.
        default:
          $ref: "#/components/responses/Refusal"
  /tokens:
    post:
      operationId: createToken
      tags:
        - Access
      summary: Make a token for a less trusted caller
      description: >-
        It dies with the key that made it. It makes no keys or tokens, and may not send `context`, `bindings`, `app`,
        `version` or `callback_url`, except `app` and `bindings` with a draft.


        Needs the role runner.
      x-role: runner
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                role:
                  default: runner
                  description: No higher than its maker's.
                  type: string
                  enum:
                    - runner
                    - viewer
                    - developer
                    - admin
                scripts:
                  description: It reaches only these, runs no inline code, and gets no `error.frame`.
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                subject:
                  description: The person that it stands for, who is named in all that it does. A runner's token sees only that person's
                    executions.
                  type: object
                  properties:
                    id:
                      type: string
                      minLength: 1
                      maxLength: 256
                    name:
                      type: string
                      maxLength: 256
                    email:
                      type: string
                      maxLength: 256
                  required:
                    - id
                  additionalProperties: false
                topics:
                  description: It may subscribe only to these, and publishes to none.
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    pattern: ^[^\s*\p{Cc}\p{Cs}]{1,256}$
                app:
                  description: The manifest whose bindings its inline code gets. For admins only, and audited.
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                capabilities:
                  description: "With `app`: all that its inline code holds."
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    maxLength: 256
                context:
                  description: The `context` of all its executions. Its holder cannot read it. A runner's token sees only executions with
                    the same context as its own, or with none if it has none.
                embed:
                  default: false
                  description: "For the embedded console: it reaches only scripts, their schedules, executions, grants, approvals,
                    installs and connections, and the types that its editor needs. A runner's can only open an
                    execution."
                  type: boolean
                ttl_seconds:
                  default: 3600
                  type: integer
                  minimum: 1
                  maximum: 86400
              additionalProperties: false
            example:
              scripts:
                - discount
              context:
                user: 42
              ttl_seconds: 600
      responses:
        "201":
          description: A JWT.
          content:
            application/json:
              schema:
                type: object
                properties:
                  token:
                    type: string
                  expires_at:
                    type: string
                    format: date-time
                required:
                  - token
                  - expires_at
        default:
          $ref: "#/components/responses/Refusal"
  /issuers/{name}:
    put:
      operationId: putIssuer
      tags:
        - Single sign-on
      summary: Trust an OpenID Connect provider
      description: >-
        Its JWTs then work as bearer tokens. A change to anything but the client secret signs its people out. A field
        that is left out keeps its value, and null resets it.


        Needs the operator's key.
      x-role: operator
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                issuer:
                  description: Exactly as in `iss`. Its keys come from discovery, and may rotate. Required on creation.
                  type: string
                  maxLength: 2048
                  format: uri
                audience:
                  description: What a bearer token's `aud` must hold. Required on creation.
                  type: string
                  minLength: 1
                  maxLength: 256
                tenant:
                  description: The id or name of the tenant that its people belong to. Give this or `tenant_claim`. Its default is null.
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 256
                    - type: "null"
                tenant_claim:
                  description: The claim that holds the tenant's id or name. Its default is null.
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 256
                    - type: "null"
                role_claim:
                  description: The claim that holds a person's groups, as text or a list. It may be a path, such as `realm_access.roles`.
                    Required on creation.
                  type: string
                  minLength: 1
                  maxLength: 256
                roles:
                  description: From that claim's values to roles. The highest match wins, and with no match the answer is 403. Required on
                    creation.
                  type: object
                  propertyNames:
                    type: string
                    minLength: 1
                    maxLength: 256
                  additionalProperties:
                    type: string
                    enum:
                      - runner
                      - viewer
                      - developer
                      - admin
                client_id:
                  description: With this, the console offers to sign in. Its default is null.
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 256
                    - type: "null"
                client_secret:
                  description: It is never read back. A public client has none. Its default is null.
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 1024
                    - type: "null"
                scopes:
                  description: What a sign-in asks for. Its default is ["openid","profile","email"].
                  anyOf:
                    - maxItems: 20
                      type: array
                      items:
                        type: string
                        minLength: 1
                        maxLength: 256
                    - type: "null"
              additionalProperties: false
            example:
              issuer: https://login.example.com
              audience: scriptyard
              tenant_claim: org
              role_claim: groups
              roles:
                engineering: developer
                support: viewer
      responses:
        "200":
          description: The issuer.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Issuer"
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: getIssuer
      tags:
        - Single sign-on
      summary: Read one issuer, without its client secret
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The issuer.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Issuer"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteIssuer
      tags:
        - Single sign-on
      summary: Delete one issuer
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: Its JWTs and its people's sessions no longer work.
        default:
          $ref: "#/components/responses/Refusal"
  /issuers:
    get:
      operationId: listIssuers
      tags:
        - Single sign-on
      summary: List issuers
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Issuer"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /sign-in:
    get:
      operationId: listSignIns
      tags:
        - Single sign-on
      summary: List the providers that people can sign in with
      description: Needs no key.
      x-role: anyone
      security: []
      responses:
        "200":
          description: By name.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type: string
                      required:
                        - name
                required:
                  - data
        default:
          $ref: "#/components/responses/Refusal"
  /sign-in/start:
    post:
      operationId: startSignIn
      tags:
        - Single sign-on
      summary: Begin a sign-in
      description: Needs no key.
      x-role: anyone
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                issuer:
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
              required:
                - issuer
              additionalProperties: false
            example:
              issuer: company
      responses:
        "200":
          description: Keep `flow`, and send the person to `url`. They come back to `/console`.
          content:
            application/json:
              schema:
                type: object
                properties:
                  url:
                    type: string
                  flow:
                    type: string
                required:
                  - url
                  - flow
        default:
          $ref: "#/components/responses/Refusal"
  /sign-in/finish:
    post:
      operationId: finishSignIn
      tags:
        - Single sign-on
      summary: Finish a sign-in
      description: Needs no key.
      x-role: anyone
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                flow:
                  type: string
                  maxLength: 2048
                query:
                  type: string
                  maxLength: 16384
                  description: The query that the provider sent the person back with.
              required:
                - flow
                - query
              additionalProperties: false
            example:
              flow: v1.example
              query: code=example&state=example
      responses:
        "200":
          description: A token for the person, which lasts as long as the provider's ID token.
          content:
            application/json:
              schema:
                type: object
                properties:
                  token:
                    type: string
                  expires_at:
                    type: string
                    format: date-time
                  sign_out_url:
                    description: Ends the session at the provider too.
                    type:
                      - string
                      - "null"
                required:
                  - token
                  - expires_at
                  - sign_out_url
        default:
          $ref: "#/components/responses/Refusal"
  /tenants:
    post:
      operationId: createTenant
      tags:
        - Tenants
      summary: Make a tenant, with its first admin key
      description: Needs the operator's key.
      x-role: operator
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  maxLength: 128
                limits:
                  type: object
                  properties:
                    timeout_ms:
                      type: integer
                      minimum: 1
                      maximum: 3600000
                    memory_mb:
                      type: integer
                      minimum: 1
                      maximum: 1024
                      description: Less than 12 counts as 12.
                    fuel:
                      anyOf:
                        - type: integer
                          minimum: 1
                        - type: "null"
                    max_stack_depth:
                      type: integer
                      minimum: 1
                      maximum: 4000
                    host_calls:
                      type: integer
                      minimum: 0
                      maximum: 100000
                    requests_per_second:
                      anyOf:
                        - type: integer
                          minimum: 1
                          maximum: 1000000000
                        - type: "null"
                      description: Of requests that start work.
                    max_concurrency:
                      type: integer
                      minimum: 1
                      maximum: 1000000000
                      description: Further executions wait in the queue.
                    max_queued:
                      type: integer
                      minimum: 1
                      maximum: 1000000000
                      description: Further executions get 429.
                    max_waiting:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: Runs that are parked. A further one's `sleep` or `waitFor` throws.
                    retention_days:
                      type: number
                      minimum: 0
                      maximum: 36500
                      description: How long executions are kept.
                    max_storage_mb:
                      anyOf:
                        - type: integer
                          minimum: 1
                          maximum: 1000000000
                        - type: "null"
                      description: Of all that it stores. Further writes get 429. A new tenant gets 10240.
                    isolation:
                      type: string
                      enum:
                        - shared
                        - dedicated
                      description: With `dedicated`, its scripts run in a process of their own.
                  additionalProperties: false
                  description: Ceilings for its runs, and its share of the service.
                record:
                  type: boolean
                  description: Whether inputs and records for replay are kept.
              required:
                - name
              additionalProperties: false
            example:
              name: acme
              limits:
                requests_per_second: 200
      responses:
        "201":
          description: The key is shown only here.
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    format: uuid
                  name:
                    type: string
                  limits:
                    $ref: "#/components/schemas/TenantLimits"
                  record:
                    type: boolean
                    description: Whether inputs and records for replay are kept.
                  two_person:
                    type: boolean
                  suspended:
                    type: boolean
                    description: Requests that start work get 403. Ticks are skipped, and messages and parked runs wait. Nothing is deleted.
                  created_at:
                    type: string
                    format: date-time
                  etag:
                    type: string
                    description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
                  admin_key:
                    type: string
                required:
                  - id
                  - name
                  - limits
                  - record
                  - two_person
                  - suspended
                  - created_at
                  - etag
                  - admin_key
        default:
          $ref: "#/components/responses/Refusal"
    get:
      operationId: listTenants
      tags:
        - Tenants
      summary: List tenants
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: limit
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 250
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/Tenant"
                  next_cursor:
                    type:
                      - string
                      - "null"
                required:
                  - data
                  - next_cursor
        default:
          $ref: "#/components/responses/Refusal"
  /tenants/{id}:
    get:
      operationId: getTenant
      tags:
        - Tenants
      summary: Read a tenant, by id or name
      description: Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: The tenant.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Refusal"
    patch:
      operationId: updateTenant
      tags:
        - Tenants
      summary: Change a tenant's name or limits, or suspend it
      description: |-
        Limits that are left out stay as they are.

        Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  maxLength: 128
                limits:
                  type: object
                  properties:
                    timeout_ms:
                      type: integer
                      minimum: 1
                      maximum: 3600000
                    memory_mb:
                      type: integer
                      minimum: 1
                      maximum: 1024
                      description: Less than 12 counts as 12.
                    fuel:
                      anyOf:
                        - type: integer
                          minimum: 1
                        - type: "null"
                    max_stack_depth:
                      type: integer
                      minimum: 1
                      maximum: 4000
                    host_calls:
                      type: integer
                      minimum: 0
                      maximum: 100000
                    requests_per_second:
                      anyOf:
                        - type: integer
                          minimum: 1
                          maximum: 1000000000
                        - type: "null"
                      description: Of requests that start work.
                    max_concurrency:
                      type: integer
                      minimum: 1
                      maximum: 1000000000
                      description: Further executions wait in the queue.
                    max_queued:
                      type: integer
                      minimum: 1
                      maximum: 1000000000
                      description: Further executions get 429.
                    max_waiting:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: Runs that are parked. A further one's `sleep` or `waitFor` throws.
                    retention_days:
                      type: number
                      minimum: 0
                      maximum: 36500
                      description: How long executions are kept.
                    max_storage_mb:
                      anyOf:
                        - type: integer
                          minimum: 1
                          maximum: 1000000000
                        - type: "null"
                      description: Of all that it stores. Further writes get 429. A new tenant gets 10240.
                    isolation:
                      type: string
                      enum:
                        - shared
                        - dedicated
                      description: With `dedicated`, its scripts run in a process of their own.
                  additionalProperties: false
                  description: Ceilings for its runs, and its share of the service.
                record:
                  type: boolean
                  description: Whether inputs and records for replay are kept.
                suspended:
                  type: boolean
                  description: Requests that start work get 403. Ticks are skipped, and messages and parked runs wait. Nothing is deleted.
              additionalProperties: false
            example:
              limits:
                max_concurrency: 50
      responses:
        "200":
          description: The tenant.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Refusal"
    delete:
      operationId: deleteTenant
      tags:
        - Tenants
      summary: Delete a tenant and all of its data
      description: |-
        Its keys stop working at once. Its usage and its audit log go too, so export them first.

        Needs the operator's key.
      x-role: operator
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: The `etag` that the change is based on. If that is no longer the present one, the answer is 412.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if the thing exists already.
          schema:
            type: string
      responses:
        "204":
          description: It is gone.
        default:
          $ref: "#/components/responses/Refusal"
  /healthz:
    get:
      operationId: getHealth
      tags:
        - Operation
      summary: Say that the process is alive
      description: Needs no key.
      x-role: anyone
      security: []
      responses:
        "200":
          description: It is.
          content:
            application/json:
              schema:
                type: object
                properties:
                  status:
                    type: string
                    const: ok
                required:
                  - status
        default:
          $ref: "#/components/responses/Refusal"
  /readyz:
    get:
      operationId: getReadiness
      tags:
        - Operation
      summary: Check the database, the queue and a real script run
      description: Needs no key.
      x-role: anyone
      security: []
      responses:
        "200":
          description: Send it traffic.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Readiness"
        "503":
          description: A check failed, or the process is shutting down.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Readiness"
        default:
          $ref: "#/components/responses/Refusal"
  /metrics:
    get:
      operationId: getMetrics
      tags:
        - Operation
      summary: Read this process's Prometheus metrics
      description: |-
        `SCRIPTYARD_METRICS_KEY` opens this route too, and no other.

        Needs the operator's key.
      x-role: operator
      responses:
        "200":
          description: In the text format.
          content:
            text/plain:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
  /openapi.yaml:
    get:
      operationId: getOpenapi
      tags:
        - Operation
      summary: Read this document
      description: Needs no key.
      x-role: anyone
      security: []
      responses:
        "200":
          description: OpenAPI 3.1.
          content:
            application/yaml:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Refusal"
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
  responses:
    Refusal:
      description: 400 `invalid_json`; 401 `unauthenticated`; 403 `forbidden`; 404 `not_found`; 409 `conflict`; 412
        `precondition_failed`; 413 `too_large`; 422 `invalid_request`, `invalid_manifest` or `compile_error`; 429
        `rate_limited` or `quota_exceeded`; 503 `unavailable`. The last two statuses carry `Retry-After`.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Refusal"
  schemas:
    Alert:
      type: object
      properties:
        name:
          type: string
        url:
          type: string
        on:
          type: array
          items:
            type: string
            enum:
              - execution.failed
              - execution.recovered
              - schedule.skipped
              - message.dead
              - callback.abandoned
              - canary.withdrawn
              - grant.requested
              - grant.expiring
              - approval.requested
              - connection.broken
        scripts:
          anyOf:
            - type: array
              items:
                type: string
            - type: "null"
        format:
          type: string
          enum:
            - json
            - slack
          description: "`{type, timestamp, data}`, or Slack's `{text}`."
        quiet_seconds:
          type: integer
        last_attempt:
          anyOf:
            - type: object
              properties:
                at:
                  type: string
                  format: date-time
                duration_ms:
                  type: number
                status_code:
                  description: Null where no answer came.
                  type:
                    - integer
                    - "null"
                error:
                  type:
                    - string
                    - "null"
              required:
                - at
                - duration_ms
                - status_code
                - error
            - type: "null"
          description: The latest try at delivering one of its messages to its present URL.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - url
        - on
        - scripts
        - format
        - quiet_seconds
        - last_attempt
        - created_at
        - updated_at
        - etag
    Approval:
      type: object
      properties:
        id:
          type: string
          format: uuid
        status:
          type: string
          enum:
            - pending
            - approved
            - denied
            - expired
            - withdrawn
          description: "`withdrawn`: its run has ended without a decision."
        execution_id:
          type: string
          format: uuid
        script:
          type:
            - string
            - "null"
        binding:
          type: string
        capability:
          type: string
        args:
          description: Exactly what the backend will get. Null once a run that keeps no record has ended.
        params:
          type: array
          items:
            type:
              - string
              - "null"
          description: The name of each argument's parameter. It is `this` for a method's instance, or null if there is none.
        requested_by:
          type: string
          description: Who started the run.
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        expires_at:
          type: string
          format: date-time
          description: After 7 days without a decision, the call is denied.
        decided_by:
          type:
            - string
            - "null"
        decider:
          anyOf:
            - $ref: "#/components/schemas/Person"
            - type: "null"
        decided_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        note:
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
      required:
        - id
        - status
        - execution_id
        - script
        - binding
        - capability
        - args
        - params
        - requested_by
        - subject
        - key_name
        - expires_at
        - decided_by
        - decider
        - decided_at
        - note
        - created_at
    AuditEntry:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        actor:
          type: string
          description: "`key:<id>`, `token:<its key's id>`, `issuer:<name>`, `operator`, `script:<name>` or `system`."
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        action:
          type: string
        script:
          type:
            - string
            - "null"
        execution_id:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
        details:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        position:
          description: In the tenant's hash chain. Null for a second or so, until it is sealed.
          type:
            - integer
            - "null"
      required:
        - id
        - at
        - actor
        - subject
        - key_name
        - action
        - script
        - execution_id
        - details
        - position
    AuditVerdict:
      type: object
      properties:
        ok:
          type: boolean
        entries:
          type: integer
          description: How many were found whole.
        head:
          type: string
          description: "Signed. Keep it elsewhere: it shows later if the log's end was cut off."
        broken_at:
          type: object
          properties:
            position:
              type: integer
            id:
              anyOf:
                - type: string
                  format: uuid
                - type: "null"
            reason:
              type: string
          required:
            - position
            - id
            - reason
      required:
        - ok
        - entries
        - head
    Blob:
      type: object
      properties:
        key:
          type: string
        size:
          type: integer
          description: In bytes.
        type:
          type: string
        expires_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - key
        - size
        - type
        - expires_at
        - updated_at
        - etag
    BlobLink:
      type: object
      properties:
        url:
          type: string
        expires_at:
          type: string
          format: date-time
      required:
        - url
        - expires_at
    Callback:
      type: object
      properties:
        url:
          description: Null for a token, since it may hold a secret.
          type:
            - string
            - "null"
        status:
          type: string
          enum:
            - pending
            - delivered
            - failed
        next_attempt_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
          description: Null before the execution has ended, and after the last attempt.
        attempts:
          type: array
          items:
            type: object
            properties:
              at:
                type: string
                format: date-time
              duration_ms:
                type: number
              status_code:
                description: Null where no answer came.
                type:
                  - integer
                  - "null"
              error:
                type:
                  - string
                  - "null"
            required:
              - at
              - duration_ms
              - status_code
              - error
          description: The last 50, oldest first.
      required:
        - url
        - status
        - next_attempt_at
        - attempts
    Caller:
      type: object
      properties:
        role:
          type: string
          enum:
            - runner
            - viewer
            - developer
            - admin
            - operator
        actor:
          type: string
          description: As the audit log names this caller.
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        tenant:
          anyOf:
            - $ref: "#/components/schemas/Tenant"
            - type: "null"
        scripts:
          anyOf:
            - type: array
              items:
                type: string
            - type: "null"
          description: For a token that reaches only some.
      required:
        - role
        - actor
        - subject
        - key_name
        - tenant
        - scripts
    Comparison:
      type: object
      properties:
        total:
          type: integer
          description: "Runs that were replayed: the sum of the next four."
        same:
          type: integer
        different:
          type: integer
        failed:
          type: integer
          description: It failed, and not as the original did.
        diverged:
          type: integer
          description: It made a call that the record could not answer.
        skipped:
          type: integer
          description: Runs that could not be replayed, or whose replay did not end in time.
        changed:
          type: array
          items:
            type: object
            properties:
              tenant:
                description: "For the operator: the tenant's id."
                type: string
                format: uuid
              execution_id:
                type: string
                format: uuid
              replay_id:
                type: string
                format: uuid
              outcome:
                type: string
                enum:
                  - same
                  - different
                  - failed
                  - diverged
            required:
              - execution_id
              - replay_id
              - outcome
          description: Every run that is not the same. `GET /executions/{replay_id}` has its `differences`.
        samples:
          type: array
          items:
            type: object
            properties:
              tenant:
                description: "For the operator: the tenant's id."
                type: string
                format: uuid
              execution_id:
                type: string
                format: uuid
              replay_id:
                type: string
                format: uuid
              outcome:
                type: string
                enum:
                  - same
                  - different
                  - failed
                  - diverged
              diff:
                type: array
                items:
                  type: string
                description: The paths that changed, such as `value.total`.
              changes:
                type: array
                items:
                  type: object
                  properties:
                    path:
                      type: string
                    before:
                      description: Any JSON.
                    after:
                      description: Any JSON.
                  required:
                    - path
                    - before
                    - after
                description: The same, with the values.
              diverged_at:
                anyOf:
                  - type: object
                    properties:
                      name:
                        type: string
                      args:
                        type: string
                        description: As JSON text.
                      reason:
                        type: string
                    required:
                      - name
                      - args
                      - reason
                  - type: "null"
                description: The call that the record could not answer.
            required:
              - execution_id
              - replay_id
              - outcome
              - diff
              - changes
              - diverged_at
          description: Up to 10 of each outcome in `changed`, with their differences.
        fuel:
          type: object
          properties:
            before:
              type: number
            after:
              type: number
            change:
              description: 0.1 is a tenth more.
              type:
                - number
                - "null"
          required:
            - before
            - after
            - change
          description: Summed over the runs that are the same or different.
        unused_capabilities:
          type: array
          items:
            type: string
          description: Asked for by the version, and needed by none of these runs.
      required:
        - total
        - same
        - different
        - failed
        - diverged
        - skipped
        - changed
        - samples
        - fuel
        - unused_capabilities
    Config:
      type: object
      properties:
        values:
          type: object
          additionalProperties: true
          description: As they were set.
        effective:
          anyOf:
            - type: object
              additionalProperties: true
            - type: "null"
          description: With defaults and transforms, as a run sees them. Null while a required one is missing, or a transform fails.
        fields:
          type: object
          additionalProperties: true
          description: Of the released version and of the latest, by name.
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - values
        - effective
        - fields
        - etag
    Connection:
      type: object
      properties:
        name:
          type: string
        provider:
          type: string
        status:
          type: string
          enum:
            - pending
            - connected
            - broken
        problem:
          description: Why it is broken or, while it is pending, why the last consent failed.
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - provider
        - status
        - problem
        - created_at
        - updated_at
        - etag
    Database:
      type: object
      properties:
        name:
          type: string
        has_ca:
          type: boolean
          description: Whether it has certificate authorities of its own.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - has_ca
        - created_at
        - updated_at
        - etag
    Deployment:
      type: object
      properties:
        script:
          type: string
        version:
          type: integer
        hash:
          type: string
          description: Of its files, manifest, app and libraries.
        app:
          type:
            - string
            - "null"
        released:
          type: boolean
        exports:
          type: array
          items:
            type: string
        handlers:
          anyOf:
            - type: array
              items:
                type: string
            - type: "null"
          description: What it registers for. Null where only running it can tell.
        libraries:
          type: array
          items:
            type: string
        snapshot:
          type: boolean
          description: Whether runs start after its top level, from a snapshot.
        message:
          type:
            - string
            - "null"
        commit:
          type:
            - string
            - "null"
        created_by:
          type: string
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
        unchanged:
          type: boolean
          description: Whether `skip_unchanged` found the latest version to be the same.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
        grants:
          type: array
          items:
            $ref: "#/components/schemas/Grant"
      required:
        - script
        - version
        - hash
        - app
        - released
        - exports
        - handlers
        - libraries
        - snapshot
        - message
        - commit
        - created_by
        - subject
        - key_name
        - created_at
        - unchanged
        - warnings
        - grants
    EntryPoint:
      oneOf:
        - type: object
          properties:
            kind:
              type: string
              const: export
            name:
              type: string
              maxLength: 256
            spread:
              description: The input is a list of arguments.
              type: boolean
          required:
            - kind
            - name
          additionalProperties: false
        - type: object
          properties:
            kind:
              type: string
              const: url
          required:
            - kind
          additionalProperties: false
          description: The input is a request to the script's URL.
        - type: object
          properties:
            kind:
              type: string
              const: hook
            name:
              type: string
              maxLength: 256
            phase:
              type: string
              maxLength: 256
          required:
            - kind
            - name
          additionalProperties: false
        - type: object
          properties:
            kind:
              type: string
              const: event
            name:
              type: string
              maxLength: 256
          required:
            - kind
            - name
          additionalProperties: false
        - type: object
          properties:
            kind:
              type: string
              const: fragment
            name:
              type: string
              maxLength: 256
            lifecycle:
              type: string
              maxLength: 256
          required:
            - kind
            - name
            - lifecycle
          additionalProperties: false
      description: What is called. For a hook or an event, the input is a list of arguments.
    Erasure:
      type: object
      properties:
        executions:
          type: integer
        messages:
          type: integer
        events:
          type: integer
        complete:
          type: boolean
          description: False if some are left. Send the request again.
      required:
        - executions
        - messages
        - events
        - complete
    Execution:
      type: object
      properties:
        id:
          type: string
          format: uuid
        status:
          type: string
          enum:
            - queued
            - running
            - waiting
            - succeeded
            - failed
            - cancelled
        value:
          description: Any JSON.
        error:
          anyOf:
            - $ref: "#/components/schemas/ExecutionError"
            - type: "null"
        logs:
          type: array
          items:
            type: object
            properties:
              level:
                type: string
                enum:
                  - log
                  - info
                  - debug
                  - warn
                  - error
              message:
                type: string
              at_ms:
                type: number
              attempt:
                description: Lines that an earlier release stored lack it.
                type: integer
            required:
              - level
              - message
              - at_ms
        logs_truncated:
          type: boolean
        trace_id:
          description: From the request's `traceparent`, or else new if the service sends traces.
          type:
            - string
            - "null"
        script:
          type:
            - string
            - "null"
        version:
          type:
            - integer
            - "null"
        hash:
          description: Of the version, or of the inline code.
          type:
            - string
            - "null"
        duration_ms:
          description: Of all its attempts, without the time that it was parked or waited for a thread.
          type:
            - number
            - "null"
        usage:
          type: object
          properties:
            cpu_ms:
              type: number
            fuel:
              type: number
            memory_bytes:
              type: integer
            host_calls:
              type: integer
          required:
            - cpu_ms
            - fuel
            - memory_bytes
            - host_calls
          description: Of all its attempts together.
        trigger:
          type: string
          enum:
            - request
            - hook
            - event
            - fragment
            - queue
            - topic
            - schedule
            - http
            - replay
            - mcp
            - draft
          description: What started it.
        attempts:
          type: integer
          description: How often it has been started, wakes aside.
        waiting_for:
          anyOf:
            - type: object
              properties:
                until:
                  anyOf:
                    - type: string
                      format: date-time
                    - type: "null"
                  description: When it wakes if no signal comes.
                signals:
                  type: array
                  items:
                    type: string
                approval:
                  description: The oldest of its calls that wait for approval.
                  type: string
                  format: uuid
                held:
                  description: It would have woken, but its script is disabled.
                  type: boolean
                  const: true
              required:
                - until
                - signals
            - type: "null"
          description: While it is `waiting`.
        replay_of:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        metadata:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        created_at:
          type: string
          format: date-time
        finished_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        cached:
          description: "For a script with a `cache`: whether this is another call's execution."
          type: boolean
      required:
        - id
        - status
        - value
        - error
        - logs
        - logs_truncated
        - trace_id
        - script
        - version
        - hash
        - duration_ms
        - usage
        - trigger
        - attempts
        - waiting_for
        - replay_of
        - subject
        - key_name
        - metadata
        - created_at
        - finished_at
    ExecutionError:
      type: object
      properties:
        code:
          type: string
          enum:
            - script_error
            - syntax_error
            - import_denied
            - capability_denied
            - binding_error
            - timeout
            - memory_limit
            - fuel_limit
            - host_call_limit
            - result_too_large
            - result_not_serializable
            - invalid_output
            - cancelled
            - expired
            - worker_lost
            - diverged
        name:
          type: string
        message:
          type: string
        stack:
          type:
            - string
            - "null"
        file:
          type:
            - string
            - "null"
        line:
          description: In the author's own source, from 1.
          type:
            - integer
            - "null"
        column:
          type:
            - integer
            - "null"
        frame:
          description: The source around that place.
          type:
            - string
            - "null"
        data:
          description: A thrown value that is no Error, or an error's own `data`.
        cause:
          description: The error's `cause`, if it has one. An error in it is `{name, message}`.
        failed_call:
          description: "For developers and admins: the last call that failed, where the error does not say so itself."
          type: object
          properties:
            name:
              type: string
            message:
              type: string
            code:
              description: Any JSON.
          required:
            - name
            - message
            - code
      required:
        - code
        - name
        - message
        - stack
        - file
        - line
        - column
        - frame
        - data
    ExecutionWithInput:
      type: object
      properties:
        id:
          type: string
          format: uuid
        status:
          type: string
          enum:
            - queued
            - running
            - waiting
            - succeeded
            - failed
            - cancelled
        value:
          description: Any JSON.
        error:
          anyOf:
            - $ref: "#/components/schemas/ExecutionError"
            - type: "null"
        logs:
          type: array
          items:
            type: object
            properties:
              level:
                type: string
                enum:
                  - log
                  - info
                  - debug
                  - warn
                  - error
              message:
                type: string
              at_ms:
                type: number
              attempt:
                description: Lines that an earlier release stored lack it.
                type: integer
            required:
              - level
              - message
              - at_ms
        logs_truncated:
          type: boolean
        trace_id:
          description: From the request's `traceparent`, or else new if the service sends traces.
          type:
            - string
            - "null"
        script:
          type:
            - string
            - "null"
        version:
          type:
            - integer
            - "null"
        hash:
          description: Of the version, or of the inline code.
          type:
            - string
            - "null"
        duration_ms:
          description: Of all its attempts, without the time that it was parked or waited for a thread.
          type:
            - number
            - "null"
        usage:
          type: object
          properties:
            cpu_ms:
              type: number
            fuel:
              type: number
            memory_bytes:
              type: integer
            host_calls:
              type: integer
          required:
            - cpu_ms
            - fuel
            - memory_bytes
            - host_calls
          description: Of all its attempts together.
        trigger:
          type: string
          enum:
            - request
            - hook
            - event
            - fragment
            - queue
            - topic
            - schedule
            - http
            - replay
            - mcp
            - draft
          description: What started it.
        attempts:
          type: integer
          description: How often it has been started, wakes aside.
        waiting_for:
          anyOf:
            - type: object
              properties:
                until:
                  anyOf:
                    - type: string
                      format: date-time
                    - type: "null"
                  description: When it wakes if no signal comes.
                signals:
                  type: array
                  items:
                    type: string
                approval:
                  description: The oldest of its calls that wait for approval.
                  type: string
                  format: uuid
                held:
                  description: It would have woken, but its script is disabled.
                  type: boolean
                  const: true
              required:
                - until
                - signals
            - type: "null"
          description: While it is `waiting`.
        replay_of:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        metadata:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        created_at:
          type: string
          format: date-time
        finished_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        input:
          description: Any JSON.
        input_kept:
          type: boolean
          description: If false, `input` is null whatever it was.
        entry_point:
          $ref: "#/components/schemas/EntryPoint"
        differences:
          description: For a replay that has ended. A runner gets none.
          type: object
          properties:
            diff:
              type: array
              items:
                type: string
              description: The paths that changed, such as `value.total`.
            changes:
              type: array
              items:
                type: object
                properties:
                  path:
                    type: string
                  before:
                    description: Any JSON.
                  after:
                    description: Any JSON.
                required:
                  - path
                  - before
                  - after
              description: The same, with the values.
            diverged_at:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                    args:
                      type: string
                      description: As JSON text.
                    reason:
                      type: string
                  required:
                    - name
                    - args
                    - reason
                - type: "null"
              description: The call that the record could not answer.
          required:
            - diff
            - changes
            - diverged_at
      required:
        - id
        - status
        - value
        - error
        - logs
        - logs_truncated
        - trace_id
        - script
        - version
        - hash
        - duration_ms
        - usage
        - trigger
        - attempts
        - waiting_for
        - replay_of
        - subject
        - key_name
        - metadata
        - created_at
        - finished_at
        - input
        - input_kept
        - entry_point
    FailureGroup:
      type: object
      properties:
        tenant:
          description: "For the operator: the tenant's id."
          type: string
          format: uuid
        tenant_name:
          type:
            - string
            - "null"
        script:
          description: Null for inline code.
          type:
            - string
            - "null"
        code:
          type: string
        name:
          type: string
        file:
          type:
            - string
            - "null"
        line:
          type:
            - integer
            - "null"
        pattern:
          type: string
          description: What its messages have in common, with `*` for each word in which they differ.
        message:
          type: string
          description: The latest one's. A long one is cut, and ends in an ellipsis.
        variants:
          type: array
          items:
            type: object
            properties:
              message:
                type: string
              count:
                type: integer
              last_execution_id:
                type: string
                format: uuid
            required:
              - message
              - count
              - last_execution_id
          description: Its 10 most frequent messages.
        variant_count:
          type: integer
          description: How many different messages it has.
        count:
          type: integer
        first_at:
          type: string
          format: date-time
        last_at:
          type: string
          format: date-time
        last_execution_id:
          type: string
          format: uuid
          description: Give it to `GET /executions` as `failed_like`, to list the group's runs.
      required:
        - script
        - code
        - name
        - file
        - line
        - pattern
        - message
        - variants
        - variant_count
        - count
        - first_at
        - last_at
        - last_execution_id
    Fragment:
      type: object
      properties:
        script:
          type: string
        id:
          type: string
        html:
          type: string
          description: Inert, with `data-bind` filled in. Mount it in a shadow root.
        visibility:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: boolean
          description: By the selector of each `data-if`, in document order.
        handlers:
          type: array
          items:
            type: object
            properties:
              selector:
                type: string
              on:
                type: string
              handler:
                type: string
            required:
              - selector
              - on
              - handler
          description: For the page to wire up, to `POST /execute` with that `export`.
        priority:
          type: number
        ops:
          type: array
          items:
            type: array
            items:
              type:
                - string
                - boolean
          description: Commands for the page, such as `["setText", ".hp", "75"]`.
        execution_id:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
          description: Null where the script has no handler for it.
        error:
          anyOf:
            - $ref: "#/components/schemas/ExecutionError"
            - type: "null"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
          description: What was cut or dropped.
      required:
        - script
        - id
        - html
        - visibility
        - handlers
        - priority
        - ops
        - execution_id
        - error
        - warnings
    FragmentOps:
      type: object
      properties:
        ops:
          type: array
          items:
            type: array
            items:
              type:
                - string
                - boolean
          description: Commands for the page, such as `["setText", ".hp", "75"]`.
        execution_id:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
          description: Null where the script has no handler for it.
        error:
          anyOf:
            - $ref: "#/components/schemas/ExecutionError"
            - type: "null"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
          description: What was cut or dropped.
      required:
        - ops
        - execution_id
        - error
        - warnings
    Grant:
      type: object
      properties:
        id:
          type: string
          format: uuid
        script:
          type: string
        app:
          type:
            - string
            - "null"
        capability:
          type: string
        resource:
          description: A URL pattern, a secret's name, `send:topic` or `receive:topic`.
          type:
            - string
            - "null"
        description:
          type: string
          description: As the app's manifest has it now, like `risk`.
        risk:
          type: string
          enum:
            - low
            - medium
            - high
        status:
          type: string
          enum:
            - pending
            - approved
            - denied
            - revoked
            - expired
            - withdrawn
          description: "`withdrawn`: it is undecided, and neither the latest version nor one that runs asks for it."
        unlocks:
          type: array
          items:
            $ref: "#/components/schemas/Reached"
          description: What it reaches in the app's latest revision. In a list of grants, the first 100.
        unlocks_count:
          type: integer
          description: How many things it reaches in all.
        is_new:
          type: boolean
          description: Whether the version before `version` did not ask for it.
        version:
          type: integer
          description: The latest version that asked for it.
        last_approved_version:
          description: The latest version of the script for which anything was approved.
          type:
            - integer
            - "null"
        secret:
          anyOf:
            - type: object
              properties:
                exists:
                  type: boolean
                urls:
                  anyOf:
                    - type: array
                      items:
                        type: string
                    - type: "null"
                  description: Where it may be sent. Null unless it exists and the caller is an admin.
                sign:
                  type: boolean
              required:
                - exists
                - urls
                - sign
            - type: "null"
          description: For a request for a secret.
        requested_by:
          type: string
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        decided_by:
          type:
            - string
            - "null"
        decider:
          anyOf:
            - $ref: "#/components/schemas/Person"
            - type: "null"
        decided_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        note:
          type:
            - string
            - "null"
        expires_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        pin_version:
          type:
            - integer
            - "null"
        each_call:
          type: boolean
          description: Whether its terms make a person approve each call.
        each_call_by_app:
          type: boolean
          description: Whether the app's manifest does so anyway.
        created_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - id
        - script
        - app
        - capability
        - resource
        - description
        - risk
        - status
        - unlocks
        - unlocks_count
        - is_new
        - version
        - last_approved_version
        - secret
        - requested_by
        - subject
        - key_name
        - decided_by
        - decider
        - decided_at
        - note
        - expires_at
        - pin_version
        - each_call
        - each_call_by_app
        - created_at
        - etag
    HandlerResults:
      type: object
      properties:
        results:
          type: array
          items:
            type: object
            properties:
              script:
                type: string
              execution_id:
                type: string
                format: uuid
              status:
                type: string
                enum:
                  - queued
                  - running
                  - waiting
                  - succeeded
                  - failed
                  - cancelled
              value:
                description: Any JSON.
              error:
                anyOf:
                  - $ref: "#/components/schemas/ExecutionError"
                  - type: "null"
            required:
              - script
              - execution_id
              - status
              - value
              - error
      required:
        - results
    HostCall:
      type: object
      properties:
        name:
          type: string
        args:
          description: Any JSON.
        answer:
          description: "`{value}` or `{error}`. Null where the run ended first, or still waits for it."
        outcome:
          type: string
          enum:
            - succeeded
            - failed
            - pending
            - unknown
            - dropped
          description: "`pending`: the run is waiting for it. `unknown`: it was sent and never answered, so it may have taken
            effect. `dropped`: the run went no further before the call had any effect."
        attempt:
          type: integer
          description: A call that was sent again is listed once for each attempt that sent it.
        at_ms:
          type: number
        duration_ms:
          type:
            - number
            - "null"
      required:
        - name
        - args
        - answer
        - outcome
        - attempt
        - at_ms
        - duration_ms
    Install:
      type: object
      properties:
        name:
          type: string
        tenant:
          type: string
          format: uuid
        version:
          type: integer
          description: The one that runs.
        offered_version:
          type: integer
          description: The one that it moves to, once it has the grants and the config for that.
        pin:
          type:
            - integer
            - "null"
        status:
          type: string
          enum:
            - current
            - pinned
            - needs_approval
            - needs_config
          description: Of the offered version.
        created_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - tenant
        - version
        - offered_version
        - pin
        - status
        - created_at
        - etag
    Issuer:
      type: object
      properties:
        name:
          type: string
        issuer:
          type: string
        audience:
          type: string
        tenant:
          description: The tenant's id.
          type:
            - string
            - "null"
        tenant_claim:
          type:
            - string
            - "null"
        role_claim:
          type: string
        roles:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
            enum:
              - runner
              - viewer
              - developer
              - admin
        client_id:
          type:
            - string
            - "null"
        has_client_secret:
          type: boolean
        scopes:
          type: array
          items:
            type: string
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - issuer
        - audience
        - tenant
        - tenant_claim
        - role_claim
        - roles
        - client_id
        - has_client_secret
        - scopes
        - created_at
        - updated_at
        - etag
    Key:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        role:
          type: string
          enum:
            - runner
            - viewer
            - developer
            - admin
        hint:
          type: string
          description: The key's last characters.
        created_at:
          type: string
          format: date-time
      required:
        - id
        - name
        - role
        - hint
        - created_at
    KvEntry:
      type: object
      properties:
        key:
          type: string
        value:
          description: Any JSON. A list leaves out a value of more than 16 KB.
        bytes:
          type: integer
          description: "What it takes of the quota: its key, and its value as JSON."
        expires_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - key
        - bytes
        - expires_at
        - updated_at
        - etag
    Library:
      type: object
      properties:
        specifier:
          type: string
        version:
          type: string
        hash:
          type: string
        bytes:
          type: integer
        shared:
          type: boolean
          description: "The operator's: every tenant can use it, and none can change it."
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - specifier
        - version
        - hash
        - bytes
        - shared
        - updated_at
        - etag
    ListedExecution:
      type: object
      properties:
        id:
          type: string
          format: uuid
        status:
          type: string
          enum:
            - queued
            - running
            - waiting
            - succeeded
            - failed
            - cancelled
        value:
          description: Any JSON.
        error:
          anyOf:
            - $ref: "#/components/schemas/ExecutionError"
            - type: "null"
        logs:
          type: array
          items:
            type: object
            properties:
              level:
                type: string
                enum:
                  - log
                  - info
                  - debug
                  - warn
                  - error
              message:
                type: string
              at_ms:
                type: number
              attempt:
                description: Lines that an earlier release stored lack it.
                type: integer
            required:
              - level
              - message
              - at_ms
        logs_truncated:
          type: boolean
        trace_id:
          description: From the request's `traceparent`, or else new if the service sends traces.
          type:
            - string
            - "null"
        script:
          type:
            - string
            - "null"
        version:
          type:
            - integer
            - "null"
        hash:
          description: Of the version, or of the inline code.
          type:
            - string
            - "null"
        duration_ms:
          description: Of all its attempts, without the time that it was parked or waited for a thread.
          type:
            - number
            - "null"
        usage:
          type: object
          properties:
            cpu_ms:
              type: number
            fuel:
              type: number
            memory_bytes:
              type: integer
            host_calls:
              type: integer
          required:
            - cpu_ms
            - fuel
            - memory_bytes
            - host_calls
          description: Of all its attempts together.
        trigger:
          type: string
          enum:
            - request
            - hook
            - event
            - fragment
            - queue
            - topic
            - schedule
            - http
            - replay
            - mcp
            - draft
          description: What started it.
        attempts:
          type: integer
          description: How often it has been started, wakes aside.
        waiting_for:
          anyOf:
            - type: object
              properties:
                until:
                  anyOf:
                    - type: string
                      format: date-time
                    - type: "null"
                  description: When it wakes if no signal comes.
                signals:
                  type: array
                  items:
                    type: string
                approval:
                  description: The oldest of its calls that wait for approval.
                  type: string
                  format: uuid
                held:
                  description: It would have woken, but its script is disabled.
                  type: boolean
                  const: true
              required:
                - until
                - signals
            - type: "null"
          description: While it is `waiting`.
        replay_of:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        metadata:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        created_at:
          type: string
          format: date-time
        finished_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        abridged:
          type: boolean
          description: Whether a value, logs or error data over 64 KB were left out.
      required:
        - id
        - status
        - value
        - error
        - logs
        - logs_truncated
        - trace_id
        - script
        - version
        - hash
        - duration_ms
        - usage
        - trigger
        - attempts
        - waiting_for
        - replay_of
        - subject
        - key_name
        - metadata
        - created_at
        - finished_at
        - abridged
    Manifest:
      type: object
      properties:
        name:
          type: string
        revision:
          type: integer
        shared:
          type: boolean
          description: "The operator's: every tenant can use it, and none can change it."
        endpoint:
          description: Tenants are not shown a shared one's.
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
          description: When its first revision was stored.
        revised_at:
          type: string
          format: date-time
          description: When this revision was stored.
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
        manifest:
          type: object
          additionalProperties: true
          description: With `extends` resolved.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
      required:
        - name
        - revision
        - shared
        - endpoint
        - created_at
        - revised_at
        - etag
        - manifest
        - warnings
    ManifestSummary:
      type: object
      properties:
        name:
          type: string
        revision:
          type: integer
        shared:
          type: boolean
          description: "The operator's: every tenant can use it, and none can change it."
        endpoint:
          description: Tenants are not shown a shared one's.
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
          description: When its first revision was stored.
        revised_at:
          type: string
          format: date-time
          description: When this revision was stored.
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - revision
        - shared
        - endpoint
        - created_at
        - revised_at
        - etag
    Message:
      type: object
      properties:
        id:
          type: string
          format: uuid
        body:
          description: Any JSON.
        metadata:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        attempts:
          type: integer
          description: How often it has been handed out.
        created_at:
          type: string
          format: date-time
        status:
          type: string
          enum:
            - waiting
            - pulled
            - running
            - dead
        visible_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
          description: From when it can be handed out. Null while it is running, and once dead.
        execution_id:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
          description: Its consumer's latest run.
        failure:
          description: "Why its last attempt failed: the run's error code, `not_acknowledged` or `rejected`."
          type:
            - string
            - "null"
        error:
          anyOf:
            - type: object
              properties:
                code:
                  type: string
                name:
                  type: string
                message:
                  type: string
              required:
                - code
                - name
                - message
            - type: "null"
          description: The error of the run that made its last attempt, while that run is kept. A long message is cut.
      required:
        - id
        - body
        - metadata
        - attempts
        - created_at
        - status
        - visible_at
        - execution_id
        - failure
        - error
    MetricSeries:
      type: object
      properties:
        name:
          type: string
          description: "`(dropped)` counts the values that found no room for a new series."
        tags:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        count:
          type: integer
        sum:
          type: number
        min:
          type: number
        max:
          type: number
        last:
          type: number
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
      required:
        - name
        - tags
        - count
        - sum
        - min
        - max
        - last
        - created_at
        - updated_at
    NewKey:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        role:
          type: string
          enum:
            - runner
            - viewer
            - developer
            - admin
        hint:
          type: string
          description: The key's last characters.
        created_at:
          type: string
          format: date-time
        key:
          type: string
          description: Shown only here.
      required:
        - id
        - name
        - role
        - hint
        - created_at
        - key
    Person:
      type: object
      properties:
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
      required:
        - subject
        - key_name
    Problem:
      type: object
      properties:
        path:
          type: string
        message:
          type: string
        file:
          type: string
        line:
          type: integer
        column:
          type: integer
        frame:
          type: string
      required:
        - path
        - message
    Provider:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        shared:
          type: boolean
          description: The operator's, which every tenant can connect to.
        authorize_url:
          type:
            - string
            - "null"
        token_url:
          type: string
        client_id:
          type: string
        client_auth:
          anyOf:
            - type: string
              enum:
                - post
                - basic
            - type: "null"
        scopes:
          type: array
          items:
            type: string
        urls:
          type: array
          items:
            type: string
        authorize_params:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - id
        - name
        - shared
        - authorize_url
        - token_url
        - client_id
        - client_auth
        - scopes
        - urls
        - authorize_params
        - created_at
        - updated_at
        - etag
    PublishedEvent:
      type: object
      properties:
        id:
          type: string
          description: The event's, as streams show it.
        runs:
          type: array
          items:
            type: object
            properties:
              script:
                type: string
              execution_id:
                type: string
                format: uuid
            required:
              - script
              - execution_id
          description: One for each receiving script.
      required:
        - id
        - runs
    PulledMessage:
      type: object
      properties:
        id:
          type: string
          format: uuid
        body:
          description: Any JSON.
        metadata:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        attempts:
          type: integer
          description: How often it has been handed out.
        created_at:
          type: string
          format: date-time
        visible_at:
          type: string
          format: date-time
      required:
        - id
        - body
        - metadata
        - attempts
        - created_at
        - visible_at
    Queue:
      type: object
      properties:
        name:
          type: string
        consumer:
          anyOf:
            - type: string
              pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
              description: The script that is run on each message, with its body as the input.
            - type: "null"
        concurrency:
          type: integer
          minimum: 1
          maximum: 1000
          description: The consumer's runs at once.
        max_attempts:
          type: integer
          minimum: 1
          maximum: 100
          description: After this many, a message is a dead letter.
        backoff_ms:
          type: integer
          minimum: 0
          maximum: 3600000
          description: The wait after a first failure. It doubles with each, up to an hour.
        visibility_seconds:
          type: integer
          minimum: 1
          maximum: 43200
          description: A pulled message comes back unless it is acknowledged within this time.
        messages:
          type: object
          properties:
            waiting:
              type: integer
            pulled:
              type: integer
            running:
              type: integer
            dead:
              type: integer
          required:
            - waiting
            - pulled
            - running
            - dead
        why_waiting:
          anyOf:
            - type: object
              properties:
                code:
                  type: string
                  enum:
                    - not_due
                    - no_consumer
                    - tenant_suspended
                    - consumer_disabled
                    - consumer_unreleased
                    - at_concurrency
                    - at_max_queued
                message:
                  type: string
              required:
                - code
                - message
            - type: "null"
          description: Why its waiting messages are not handed out. Null if none waits, or if nothing holds them back.
        created_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - consumer
        - concurrency
        - max_attempts
        - backoff_ms
        - visibility_seconds
        - messages
        - why_waiting
        - created_at
        - etag
    Reached:
      type: object
      properties:
        kind:
          type: string
          enum:
            - binding
            - hook
            - event
            - slot
            - library
            - class
        name:
          type: string
      required:
        - kind
        - name
    Readiness:
      type: object
      properties:
        status:
          type: string
          enum:
            - ready
            - unready
            - stopping
            - outdated
          description: "`outdated`: a later release has made a migration that this process cannot work with."
        checks:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: boolean
          description: "`database`, `disk` (the database has room), `queue` and, in a process that runs scripts, `sandbox`."
        workers:
          type: integer
          description: Live processes that run scripts. With none, executions wait in the queue.
      required:
        - status
        - checks
        - workers
    Refusal:
      type: object
      properties:
        error:
          type: object
          properties:
            code:
              type: string
              enum:
                - invalid_json
                - unauthenticated
                - forbidden
                - not_found
                - conflict
                - precondition_failed
                - too_large
                - invalid_request
                - invalid_manifest
                - compile_error
                - rate_limited
                - quota_exceeded
                - internal
                - unavailable
            message:
              type: string
              description: What is wrong, and what to do.
            request_id:
              type: string
            details:
              type: array
              items:
                $ref: "#/components/schemas/Problem"
          required:
            - code
            - message
            - request_id
      required:
        - error
    Release:
      type: object
      properties:
        name:
          type: string
        version:
          description: The released one.
          type:
            - integer
            - "null"
        latest_version:
          type: integer
        previous_version:
          description: The one that was released before, which a rollback goes back to.
          type:
            - integer
            - "null"
        app:
          description: Of the released version.
          type:
            - string
            - "null"
        canary:
          anyOf:
            - type: object
              properties:
                version:
                  type: integer
                percent:
                  type: number
                max_failure_rate:
                  type:
                    - number
                    - "null"
                min_runs:
                  type: integer
                started_at:
                  type: string
                  format: date-time
                figures:
                  type: array
                  items:
                    type: object
                    properties:
                      version:
                        type: integer
                      executions:
                        type: integer
                      failed:
                        type: integer
                      mean_duration_ms:
                        type:
                          - number
                          - "null"
                    required:
                      - version
                      - executions
                      - failed
                      - mean_duration_ms
                  description: Of the released version and of the canary, since it started.
              required:
                - version
                - percent
                - max_failure_rate
                - min_runs
                - started_at
                - figures
            - type: "null"
        disabled:
          type: boolean
        installed:
          type: boolean
          description: Whether it is the tenant's install of a shared script.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
          description: What the versions that now run ask for and do not hold.
      required:
        - name
        - version
        - latest_version
        - previous_version
        - app
        - canary
        - disabled
        - installed
        - created_at
        - updated_at
        - etag
        - warnings
    Replay:
      type: object
      properties:
        same:
          type: boolean
        execution:
          $ref: "#/components/schemas/Execution"
        diff:
          type: array
          items:
            type: string
          description: The paths that changed, such as `value.total`.
        changes:
          type: array
          items:
            type: object
            properties:
              path:
                type: string
              before:
                description: Any JSON.
              after:
                description: Any JSON.
            required:
              - path
              - before
              - after
          description: The same, with the values.
        diverged_at:
          anyOf:
            - type: object
              properties:
                name:
                  type: string
                args:
                  type: string
                  description: As JSON text.
                reason:
                  type: string
              required:
                - name
                - args
                - reason
            - type: "null"
          description: The call that the record could not answer.
      required:
        - same
        - execution
        - diff
        - changes
        - diverged_at
    RunLimits:
      type: object
      properties:
        timeout_ms:
          type: integer
          minimum: 1
          description: Wall time of the run, not of its wait in the queue.
        memory_mb:
          type: integer
          minimum: 1
          description: The script's heap. Less than 12 counts as 12.
        fuel:
          anyOf:
            - type: integer
              minimum: 1
            - type: "null"
          description: "Steps of the engine: the same for the same run."
        max_stack_depth:
          type: integer
          minimum: 1
          description: A RangeError comes no sooner than this many calls deep.
        host_calls:
          type: integer
          minimum: 0
      additionalProperties: false
    Schedule:
      type: object
      properties:
        name:
          type: string
        script:
          type: string
        cron:
          type: string
        timezone:
          type: string
        input:
          description: Any JSON.
        export:
          type:
            - string
            - "null"
        retry:
          anyOf:
            - type: object
              properties:
                attempts:
                  type: integer
                backoff_ms:
                  type: integer
              required:
                - attempts
                - backoff_ms
            - type: "null"
        callback_url:
          description: Null for a token, since it may hold a secret.
          type:
            - string
            - "null"
        overlap:
          type: string
          enum:
            - allow
            - skip
          description: With `skip`, a tick starts no run while the last one has not ended.
        paused:
          type: boolean
        next_runs:
          type: array
          items:
            type: string
            format: date-time
          description: Up to 5 ticks; in a list, the next one. None while paused.
        last_tick_at:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        last_skip_reason:
          description: Why the last tick started no run.
          type:
            - string
            - "null"
        last_execution_id:
          anyOf:
            - type: string
              format: uuid
            - type: "null"
        last_execution:
          anyOf:
            - type: object
              properties:
                id:
                  type: string
                  format: uuid
                status:
                  type: string
                  enum:
                    - queued
                    - running
                    - waiting
                    - succeeded
                    - failed
                    - cancelled
              required:
                - id
                - status
            - type: "null"
          description: Null too once it has been removed.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
          description: Where it may not run when it was meant to.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - script
        - cron
        - timezone
        - input
        - export
        - retry
        - callback_url
        - overlap
        - paused
        - next_runs
        - last_tick_at
        - last_skip_reason
        - last_execution_id
        - last_execution
        - warnings
        - created_at
        - updated_at
        - etag
    Script:
      type: object
      properties:
        name:
          type: string
        version:
          description: The released one.
          type:
            - integer
            - "null"
        latest_version:
          type: integer
        previous_version:
          description: The one that was released before, which a rollback goes back to.
          type:
            - integer
            - "null"
        app:
          description: Of the released version.
          type:
            - string
            - "null"
        canary:
          anyOf:
            - type: object
              properties:
                version:
                  type: integer
                percent:
                  type: number
                max_failure_rate:
                  type:
                    - number
                    - "null"
                min_runs:
                  type: integer
                started_at:
                  type: string
                  format: date-time
                figures:
                  type: array
                  items:
                    type: object
                    properties:
                      version:
                        type: integer
                      executions:
                        type: integer
                      failed:
                        type: integer
                      mean_duration_ms:
                        type:
                          - number
                          - "null"
                    required:
                      - version
                      - executions
                      - failed
                      - mean_duration_ms
                  description: Of the released version and of the canary, since it started.
              required:
                - version
                - percent
                - max_failure_rate
                - min_runs
                - started_at
                - figures
            - type: "null"
        disabled:
          type: boolean
        installed:
          type: boolean
          description: Whether it is the tenant's install of a shared script.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - version
        - latest_version
        - previous_version
        - app
        - canary
        - disabled
        - installed
        - created_at
        - updated_at
        - etag
    ScriptUrl:
      type: object
      properties:
        url:
          type: string
          description: Takes any method, here and below, with no key.
        mode:
          type: string
          enum:
            - wait
            - queue
          description: Answer with what the script gives, or with 202 once the request is stored.
        verify:
          anyOf:
            - type: object
              properties:
                scheme:
                  type: string
                  enum:
                    - standard-webhooks
                    - stripe
                    - github
                    - slack
                    - shopify
                secret:
                  type: string
                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$
                  description: A stored secret's name.
              required:
                - scheme
                - secret
            - type: "null"
        idempotency_header:
          type:
            - string
            - "null"
        retry:
          anyOf:
            - type: object
              properties:
                attempts:
                  type: integer
                backoff_ms:
                  type: integer
              required:
                - attempts
                - backoff_ms
            - type: "null"
        requests_per_minute:
          type: integer
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
          description: Why it does not run the script as things stand.
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - url
        - mode
        - verify
        - idempotency_header
        - retry
        - requests_per_minute
        - warnings
        - updated_at
        - etag
    Secret:
      type: object
      properties:
        name:
          type: string
        urls:
          type: array
          items:
            type: string
        in:
          type: array
          items:
            type: string
            enum:
              - headers
              - url
              - body
        sign:
          type: boolean
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
          description: Where its value may not work as meant.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - name
        - urls
        - in
        - sign
        - warnings
        - created_at
        - updated_at
        - etag
    SharedScript:
      type: object
      properties:
        name:
          type: string
        version:
          type: integer
          description: The released one.
        title:
          type:
            - string
            - "null"
        description:
          type:
            - string
            - "null"
        app:
          type:
            - string
            - "null"
        requests:
          type: array
          items:
            type: object
            properties:
              capability:
                type: string
              resource:
                type:
                  - string
                  - "null"
              description:
                type: string
              risk:
                type: string
                enum:
                  - low
                  - medium
                  - high
            required:
              - capability
              - resource
              - description
              - risk
        config:
          type: object
          additionalProperties: true
          description: Its fields, by name.
        install:
          anyOf:
            - $ref: "#/components/schemas/Install"
            - type: "null"
          description: The caller's.
      required:
        - name
        - version
        - title
        - description
        - app
        - requests
        - config
        - install
    Signal:
      type: object
      properties:
        execution_id:
          type: string
          format: uuid
        name:
          type: string
      required:
        - execution_id
        - name
    Storage:
      type: object
      properties:
        bytes:
          type: integer
          description: The sum of the others, which count against `max_storage_mb`.
        kv_bytes:
          type: integer
        blob_bytes:
          type: integer
        version_bytes:
          type: integer
        library_bytes:
          type: integer
        execution_bytes:
          type: integer
        message_bytes:
          type: integer
          description: Queues' messages, and topics' events.
        audit_bytes:
          type: integer
        max_storage_mb:
          type:
            - integer
            - "null"
      required:
        - bytes
        - kv_bytes
        - blob_bytes
        - version_bytes
        - library_bytes
        - execution_bytes
        - message_bytes
        - audit_bytes
        - max_storage_mb
      description: What the tenant has stored now, whatever the period.
    Subject:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        email:
          type: string
      required:
        - id
    Tenant:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        limits:
          $ref: "#/components/schemas/TenantLimits"
        record:
          type: boolean
          description: Whether inputs and records for replay are kept.
        two_person:
          type: boolean
        suspended:
          type: boolean
          description: Requests that start work get 403. Ticks are skipped, and messages and parked runs wait. Nothing is deleted.
        created_at:
          type: string
          format: date-time
        etag:
          type: string
          description: Also the header `ETag`. Send it as `If-Match`, to change only what you have read.
      required:
        - id
        - name
        - limits
        - record
        - two_person
        - suspended
        - created_at
        - etag
    TenantLimits:
      type: object
      properties:
        timeout_ms:
          type: integer
          minimum: 1
          maximum: 3600000
        memory_mb:
          type: integer
          minimum: 1
          maximum: 1024
          description: Less than 12 counts as 12.
        fuel:
          anyOf:
            - type: integer
              minimum: 1
            - type: "null"
        max_stack_depth:
          type: integer
          minimum: 1
          maximum: 4000
        host_calls:
          type: integer
          minimum: 0
          maximum: 100000
        requests_per_second:
          anyOf:
            - type: integer
              minimum: 1
              maximum: 1000000000
            - type: "null"
          description: Of requests that start work.
        max_concurrency:
          type: integer
          minimum: 1
          maximum: 1000000000
          description: Further executions wait in the queue.
        max_queued:
          type: integer
          minimum: 1
          maximum: 1000000000
          description: Further executions get 429.
        max_waiting:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: Runs that are parked. A further one's `sleep` or `waitFor` throws.
        retention_days:
          type: number
          minimum: 0
          maximum: 36500
          description: How long executions are kept.
        max_storage_mb:
          anyOf:
            - type: integer
              minimum: 1
              maximum: 1000000000
            - type: "null"
          description: Of all that it stores. Further writes get 429. A new tenant gets 10240.
        isolation:
          type: string
          enum:
            - shared
            - dedicated
          description: With `dedicated`, its scripts run in a process of their own.
      required:
        - timeout_ms
        - memory_mb
        - fuel
        - max_stack_depth
        - host_calls
        - requests_per_second
        - max_concurrency
        - max_queued
        - max_waiting
        - retention_days
        - max_storage_mb
        - isolation
    Topic:
      type: object
      properties:
        name:
          type: string
        last_event_id:
          type: string
        last_event_at:
          type: string
          format: date-time
        created_at:
          type: string
          format: date-time
      required:
        - name
        - last_event_id
        - last_event_at
        - created_at
    Usage:
      type: object
      properties:
        tenant:
          description: "For the operator: the tenant's id."
          type: string
          format: uuid
        tenant_name:
          type:
            - string
            - "null"
        day:
          type: string
          format: date
        start:
          type: string
          format: date-time
          description: Of the day or hour in which the executions ended.
        script:
          description: Null for inline code, and with `group=none`.
          type:
            - string
            - "null"
        replay:
          type: boolean
          description: Replays are counted apart.
        executions:
          type: integer
        failed:
          type: integer
        duration_ms:
          type: number
        cpu_ms:
          type: number
        fuel:
          type: number
        host_calls:
          type: integer
        cache_hits:
          type: integer
          description: Calls that were answered from the result cache. They are not among `executions`.
        p50_ms:
          description: Of the durations, to within 5%. Null for replays, and where none is known.
          type:
            - number
            - "null"
        p95_ms:
          description: Of the durations, to within 5%. Null for replays, and where none is known.
          type:
            - number
            - "null"
        p99_ms:
          description: Of the durations, to within 5%. Null for replays, and where none is known.
          type:
            - number
            - "null"
      required:
        - day
        - start
        - script
        - replay
        - executions
        - failed
        - duration_ms
        - cpu_ms
        - fuel
        - host_calls
        - cache_hits
        - p50_ms
        - p95_ms
        - p99_ms
    Version:
      type: object
      properties:
        script:
          type: string
        version:
          type: integer
        hash:
          type: string
          description: Of its files, manifest, app and libraries.
        app:
          type:
            - string
            - "null"
        released:
          type: boolean
        exports:
          type: array
          items:
            type: string
        handlers:
          anyOf:
            - type: array
              items:
                type: string
            - type: "null"
          description: What it registers for. Null where only running it can tell.
        libraries:
          type: array
          items:
            type: string
        snapshot:
          type: boolean
          description: Whether runs start after its top level, from a snapshot.
        message:
          type:
            - string
            - "null"
        commit:
          type:
            - string
            - "null"
        created_by:
          type: string
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
        manifest:
          type: object
          additionalProperties: true
        files:
          type: object
          additionalProperties:
            anyOf:
              - type: string
              - type: object
                properties:
                  base64:
                    type: string
                required:
                  - base64
                additionalProperties: false
          description: By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
      required:
        - script
        - version
        - hash
        - app
        - released
        - exports
        - handlers
        - libraries
        - snapshot
        - message
        - commit
        - created_by
        - subject
        - key_name
        - created_at
        - manifest
        - files
        - warnings
    VersionSummary:
      type: object
      properties:
        script:
          type: string
        version:
          type: integer
        hash:
          type: string
          description: Of its files, manifest, app and libraries.
        app:
          type:
            - string
            - "null"
        released:
          type: boolean
        exports:
          type: array
          items:
            type: string
        handlers:
          anyOf:
            - type: array
              items:
                type: string
            - type: "null"
          description: What it registers for. Null where only running it can tell.
        libraries:
          type: array
          items:
            type: string
        snapshot:
          type: boolean
          description: Whether runs start after its top level, from a snapshot.
        message:
          type:
            - string
            - "null"
        commit:
          type:
            - string
            - "null"
        created_by:
          type: string
        subject:
          anyOf:
            - $ref: "#/components/schemas/Subject"
            - type: "null"
          description: The person that the token or the sign-in named.
        key_name:
          description: Of the key that was used, or that made the token.
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
      required:
        - script
        - version
        - hash
        - app
        - released
        - exports
        - handlers
        - libraries
        - snapshot
        - message
        - commit
        - created_by
        - subject
        - key_name
        - created_at
