import { z } from 'zod';

// zod compiles its parsers unless told not to, and the page's policy forbids that.
z.config({ jitless: true });
