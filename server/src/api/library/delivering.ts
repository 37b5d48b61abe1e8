/** A file for a receiver, by its profile. */
import { Delivery } from '../../operations/delivery';
import { titleOf } from '../../rules/profile/profile';
import { ByteList, fromUtf8 } from '../../values/bytes';
import { grouped } from '../../values/number';
import type { Task } from '../../values/task';
import { receiverNamed } from '../delivery';
import { MessageError } from './error';
import { MessageList, someListsOf, type Messages } from './message';
import type { Delivered, TransformOptions } from './operation-types';
import { operationOptions, refusing, transformed } from './operations';
import { writeTask } from './writing';

export function* deliveryTask(messages: Messages, name: string, options: TransformOptions): Task<Delivered> {
  const [{ origin, file }, ...others] = someListsOf(messages);
  if (others.length > 0) throw new RangeError('The messages must be those of one input; merge them first.');
  const receiver = receiverNamed(name, origin.rules);
  if (typeof receiver === 'string') throw new RangeError(receiver);
  const { profile } = receiver;
  const [first] = file.messages;
  const { encoding = first.encoding, maxFileBytes = Infinity } = profile;

  const delivery = new Delivery(receiver, operationOptions(options), encoding);
  const list = new MessageList({ ...origin, rules: receiver.rules() }, file);
  const result = yield* refusing(transformed(list, delivery.operations, options));
  const output = new ByteList();
  yield* writeTask(result, encoding, options, (bytes) => {
    output.add(bytes);
    if (output.joined().length <= maxFileBytes) return;
    const message = `${titleOf(profile)} takes files of at most ${grouped(maxFileBytes)} bytes, and the result is larger.`;
    throw new MessageError([{ message }]);
  });
  return { name: delivery.fileName, text: fromUtf8(output.joined()), steps: [...delivery.steps] };
}
