import { z } from 'zod';

/**
 * Like `z.array`, but it stops at the first faulty item. A claimed result may hold a million of them, and gathering a
 * fault for each would overflow the stack.
 */
export function arrayOf<Item>(itemSchema: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.array(z.unknown()).transform((items, context) => {
    const parsedItems: Item[] = [];
    for (const item of items) {
      const parsed = itemSchema.safeParse(item);
      if (!parsed.success) {
        context.addIssue({ code: 'custom' });
        return z.NEVER;
      }
      parsedItems.push(parsed.data);
    }
    return parsedItems;
  });
}
