import type {
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
  FastifyBaseLogger,
  FastifyTypeProvider,
} from 'fastify';
import type { z } from 'zod';
import type { Config } from '../../config/config.js';
import type { Rules } from '../../language/rules.js';
import type { Access } from '../access/access.js';
import type { DemoPlayer } from '../demo-player.js';
import type { Metrics } from '../metrics.js';
import type { Station } from '../station/station.js';

/** Requests are typed and checked by their schemas. Replies are only described by theirs. */
interface RequestTypes extends FastifyTypeProvider {
  validator: this['schema'] extends z.ZodType ? z.output<this['schema']> : unknown;
  serializer: unknown;
}

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  RequestTypes
>;

export type Condition = 'starting' | 'ok' | 'degraded' | 'deaf';

/** What the routes work on. */
export interface Context {
  readonly config: Config;
  readonly rules: Rules;
  readonly access: Access;
  readonly metrics: Metrics;
  /** Ask each time: restarting the demo replaces it. */
  readonly station: Station;
  readonly demo: DemoPlayer | undefined;
  readonly condition: Condition;
}
